package org.lcm4j.cli.command.call;

import java.io.IOException;

/** One of lcmctl's commands. To add one, implement this and list it in {@code Commands}. */
public interface Command {
    /** Returns what it takes beyond the display's options, for the parser, the help and the manual. */
    Usage usage();

    /**
     * Does the work. It checks all of its input before it opens the display.
     *
     * @throws IllegalArgumentException for a wrong option or setting, which is status 2
     * @throws IOException for a bad file, which is status 2
     * @throws org.lcm4j.api.HardwareException for a fault, which is status 1
     */
    void run(Invocation call) throws IOException;

    /** What a command does. */
    interface Action {
        void run(Invocation call) throws IOException;
    }

    /** A command that is too small for a class of its own. */
    record Simple(Usage usage, Action action) implements Command {
        @Override
        public void run(Invocation call) throws IOException {
            action.run(call);
        }
    }
}
