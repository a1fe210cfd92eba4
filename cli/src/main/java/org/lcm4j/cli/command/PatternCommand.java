package org.lcm4j.cli.command;

import java.io.IOException;
import org.lcm4j.cli.Call;
import org.lcm4j.cli.Command;
import org.lcm4j.cli.Option;
import org.lcm4j.cli.Usage;
import org.lcm4j.cli.Words;
import org.lcm4j.cli.display.Display;
import org.lcm4j.cli.picture.TestPattern;

/** {@code lcmctl pattern}. */
public final class PatternCommand implements Command {
    @Override
    public Usage usage() {
        Usage usage = new Usage("show a test pattern")
                .takes(
                        Usage.Count.ONE,
                        Option.argument("NAME", "One of the patterns above.")
                                .suggesting(Words.namesOf(TestPattern.values())))
                .example("Check orientation and offset", "lcmctl pattern border");
        for (TestPattern pattern : TestPattern.values()) {
            usage.term(Words.nameOf(pattern), pattern.purpose());
        }
        return usage;
    }

    @Override
    public void run(Call call) throws IOException {
        TestPattern pattern = Words.choice("the pattern", call.arguments().get(0), TestPattern.values());
        pattern.showOn(call.display().open(Display.Purpose.DRAW));
    }
}
