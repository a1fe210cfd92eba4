package org.lcm4j.internal;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** Hands warnings to a handler on a thread of its own, so that one which stalls, as on a full pipe, holds up nobody. */
public final class WarningRelay implements Consumer<String> {
    private static final int MOST_WAITING = 64;

    private final Consumer<String> handler;
    private final AtomicInteger waiting = new AtomicInteger();
    private final ThreadPoolExecutor thread =
            new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
                Thread daemon = new Thread(task, "lcm4j-warnings");
                daemon.setDaemon(true);
                return daemon;
            });

    public WarningRelay(Consumer<String> handler) {
        this.handler = handler;
    }

    /** Waits up to a second for the handler, and not at all while it is behind. If it is far behind, drops the line. */
    @Override
    public void accept(String message) {
        if (waiting.get() >= MOST_WAITING) {
            return;
        }
        boolean isBehind = waiting.getAndIncrement() > 0;
        CompletableFuture<Boolean> handled = new CompletableFuture<>();
        thread.execute(() -> {
            try {
                Warnings.survive("the handler of warnings", () -> handler.accept(message));
            } finally {
                waiting.decrementAndGet();
                handled.complete(true);
            }
        });
        if (!isBehind) {
            handled.completeOnTimeout(false, 1, TimeUnit.SECONDS).join();
        }
    }
}
