package org.lcm4j.cli.command;

import java.io.IOException;
import org.lcm4j.cli.call.Command;
import org.lcm4j.cli.call.Invocation;
import org.lcm4j.cli.call.Usage;
import org.lcm4j.internal.locate.Display;

/** {@code lcmctl clear}. */
public final class ClearCommand implements Command {
    @Override
    public Usage usage() {
        return new Usage("reset the module and blank it")
                .details("It starts the module afresh from any state, so it is also the cure for a garbled picture.")
                .example("Blank the glass", "lcmctl clear");
    }

    @Override
    public void run(Invocation call) throws IOException {
        call.display().open(Display.Purpose.RESET).clear();
    }
}
