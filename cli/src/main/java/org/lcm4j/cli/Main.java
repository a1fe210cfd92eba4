package org.lcm4j.cli;

import java.util.List;
import org.lcm4j.cli.command.io.Terminal;

/** The entry point of {@code lcmctl.jar}. */
public final class Main {
    private Main() {}

    /** Runs one command, and exits with its status. */
    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        // No option has a type that picocli converts by reflection, and none is a Groovy closure.
        System.setProperty("picocli.converters.excludes", ".*");
        System.setProperty("picocli.disable.closures", "true");
        Lcmctl lcmctl = new Lcmctl(Terminal.system());
        Thread onSignal = new OnSignal(lcmctl);
        Runtime.getRuntime().addShutdownHook(onSignal);
        int status = lcmctl.run(List.of(arguments));
        try {
            Runtime.getRuntime().removeShutdownHook(onSignal);
        } catch (IllegalStateException signalled) {
            return;
        }
        System.exit(status);
    }

    // Not a lambda, which here would be the only one that the class-data archive does not hold.
    private static final class OnSignal extends Thread {
        private final Lcmctl lcmctl;

        OnSignal(Lcmctl lcmctl) {
            this.lcmctl = lcmctl;
        }

        @Override
        public void run() {
            if (lcmctl.stop()) {
                Runtime.getRuntime().halt(0);
            }
        }
    }
}
