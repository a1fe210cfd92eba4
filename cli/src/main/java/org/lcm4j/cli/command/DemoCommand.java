package org.lcm4j.cli.command;

import java.io.IOException;
import org.lcm4j.Lcd;
import org.lcm4j.cli.call.Command;
import org.lcm4j.cli.call.Invocation;
import org.lcm4j.cli.call.Usage;
import org.lcm4j.cli.picture.Tour;
import org.lcm4j.internal.locate.Display;

/** {@code lcmctl demo}. */
public final class DemoCommand implements Command {
    @Override
    public Usage usage() {
        return new Usage("take a twelve-second tour of the display")
                .example("With no hardware", "lcmctl --sim demo")
                .example("On a simulated character module", "lcmctl --sim --module agm2004a-802 demo");
    }

    @Override
    public void run(Invocation call) throws IOException {
        Display display = call.display();
        Lcd lcd = display.open(Display.Purpose.RESET);
        display.wake(lcd);
        Tour.play(lcd, display.clock());
    }
}
