package org.lcm4j.examples;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** The entry point of {@code examples.jar}. */
public final class Main {
    private static final long CLOSING_SECONDS = 10;

    private Main() {}

    /** Runs one example, and exits with its status. Ctrl-C and SIGTERM are a kiosk's regular end. */
    public static void main(String[] arguments) {
        Launcher launcher = new Launcher(System.out, System.err);
        CompletableFuture<Integer> status = new CompletableFuture<>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            launcher.stop();
            int ending = status.completeOnTimeout(Launcher.FAULT, CLOSING_SECONDS, TimeUnit.SECONDS)
                    .join();
            Runtime.getRuntime().halt(ending);
        }));
        try {
            status.complete(launcher.run(List.of(arguments)));
        } finally {
            status.complete(Launcher.FAULT);
        }
        System.exit(status.join());
    }
}
