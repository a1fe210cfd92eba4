package org.lcm4j.cli.command;

import java.io.IOException;
import org.lcm4j.cli.call.Command;
import org.lcm4j.cli.call.Invocation;
import org.lcm4j.cli.call.Usage;
import org.lcm4j.internal.locate.Display;

/** {@code lcmctl sleep}. */
public final class SleepCommand implements Command {
    @Override
    public Usage usage() {
        return new Usage("blank the glass and save power")
                .details(
                        "The picture is kept for 'lcmctl wake', and may be replaced meanwhile. The backlight stays as it is.")
                .example("Go dark for the night", "lcmctl sleep && lcmctl backlight off");
    }

    @Override
    public void run(Invocation call) throws IOException {
        call.display().open(Display.Purpose.ADJUST).sleep();
    }
}
