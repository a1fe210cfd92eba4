package org.lcm4j.cli.command;

import java.io.IOException;
import org.lcm4j.cli.call.Command;
import org.lcm4j.cli.call.Invocation;
import org.lcm4j.cli.call.Option;
import org.lcm4j.cli.call.OptionValues;
import org.lcm4j.cli.call.Usage;
import org.lcm4j.cli.picture.TestPattern;
import org.lcm4j.internal.locate.Display;

/** {@code lcmctl pattern}. */
public final class PatternCommand implements Command {
    @Override
    public Usage usage() {
        Usage usage = new Usage("show a test pattern")
                .takes(
                        Usage.Count.ONE,
                        Option.argument("NAME", "One of the patterns above.")
                                .suggesting(OptionValues.namesOf(TestPattern.values())))
                .example("Check orientation and offset", "lcmctl pattern border");
        for (TestPattern pattern : TestPattern.values()) {
            usage.term(OptionValues.nameOf(pattern), pattern.purpose());
        }
        return usage;
    }

    @Override
    public void run(Invocation call) throws IOException {
        TestPattern pattern =
                OptionValues.choice("the pattern", call.arguments().get(0), TestPattern.values());
        pattern.showOn(call.display().open(Display.Purpose.DRAW));
    }
}
