package org.lcm4j.cli;

/** The entry point of {@code lcmctl.jar}. */
public final class Main {
    private Main() {}

    /** Runs one command, and exits with its status. */
    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        Lcmctl lcmctl = new Lcmctl(Terminal.system());
        Thread onSignal = new Thread(() -> {
            if (lcmctl.stop()) {
                Runtime.getRuntime().halt(0);
            }
        });
        Runtime.getRuntime().addShutdownHook(onSignal);
        int status = lcmctl.run(NativeText.arguments(arguments));
        try {
            Runtime.getRuntime().removeShutdownHook(onSignal);
        } catch (IllegalStateException signalled) {
            return;
        }
        System.exit(status);
    }
}
