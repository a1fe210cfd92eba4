package org.lcm4j.cli.command;

import java.io.IOException;
import org.lcm4j.cli.Call;
import org.lcm4j.cli.Command;
import org.lcm4j.cli.Usage;
import org.lcm4j.cli.display.Display;

/** {@code lcmctl wake}. */
public final class WakeCommand implements Command {
    @Override
    public Usage usage() {
        return new Usage("show the picture again after sleep").example("Bring the picture back", "lcmctl wake");
    }

    @Override
    public void run(Call call) throws IOException {
        Display display = call.display();
        display.wake(display.open(Display.Purpose.ADJUST));
    }
}
