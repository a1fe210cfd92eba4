package org.lcm4j.cli.command;

import java.io.IOException;
import org.lcm4j.cli.call.Command;
import org.lcm4j.cli.call.Invocation;
import org.lcm4j.cli.call.Usage;
import org.lcm4j.internal.locate.Display;

/** {@code lcmctl wake}. */
public final class WakeCommand implements Command {
    @Override
    public Usage usage() {
        return new Usage("show the picture again after sleep").example("Bring the picture back", "lcmctl wake");
    }

    @Override
    public void run(Invocation call) throws IOException {
        Display display = call.display();
        display.wake(display.open(Display.Purpose.ADJUST));
    }
}
