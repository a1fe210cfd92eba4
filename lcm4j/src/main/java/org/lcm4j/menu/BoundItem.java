package org.lcm4j.menu;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.board.Clock;
import org.lcm4j.internal.keys.TaskQueue;
import org.lcm4j.internal.menu.MenuControl;
import org.lcm4j.internal.menu.MenuEntry;

/** An entry whose value stays in the application. It keeps a slow or failing getter, setter or action from stopping the menu. */
final class BoundItem<T> implements MenuEntry {
    private static final long FAILURE_NANOS = Duration.ofSeconds(3).toNanos();
    private static final long PATIENCE_MILLIS = 50;
    private static final Executor GETTERS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "lcm4j-getter");
        thread.setDaemon(true);
        return thread;
    });

    private final MenuRunner runner;
    private final String label;
    private final Supplier<T> getter;
    private final BiFunction<BoundItem<T>, T, MenuControl> control;
    private final AtomicBoolean running = new AtomicBoolean();
    private final AtomicInteger unfinishedSets = new AtomicInteger();
    private volatile boolean failed;
    private volatile long failedAt;
    private @Nullable CompletableFuture<T> reading;
    private @Nullable T value;
    private volatile boolean isSlow;
    private boolean unreadable;
    private String description = "";

    BoundItem(MenuRunner runner, String label, Supplier<T> getter, BiFunction<BoundItem<T>, T, MenuControl> control) {
        this.runner = runner;
        this.label = label.lines().findFirst().orElse("");
        this.getter = getter;
        this.control = control;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public MenuControl control() {
        // Until a setter has ended, the getter would give the old value.
        if (unfinishedSets.get() == 0) {
            read();
        }
        return value == null || unreadable ? new MenuControl.Trigger(() -> {}) : control.apply(this, value);
    }

    /** Waits a moment for a getter that has been quick. A slow one's value shows at a later drawing. */
    private void read() {
        boolean isNew = reading == null;
        // On a virtual clock nothing is slow, and a test's code is to run on its own thread.
        CompletableFuture<T> pending = reading != null
                ? reading
                : CompletableFuture.supplyAsync(
                        this::timedRead, runner.keys.clock().equals(Clock.system()) ? GETTERS : Runnable::run);
        reading = null;
        try {
            value = pending.get(isNew && !isSlow ? PATIENCE_MILLIS : 0, TimeUnit.MILLISECONDS);
            unreadable = false;
        } catch (TimeoutException | InterruptedException notYet) {
            reading = pending;
        } catch (ExecutionException e) {
            // Thrown from the setters' queue, so that it is reported as theirs are; once, and not at each drawing.
            if (!unreadable) {
                runner.setters.add(() -> {
                    throw e.getCause() instanceof RuntimeException mistake
                            ? mistake
                            : new IllegalStateException(e.getCause());
                });
            }
            unreadable = true;
        }
    }

    private T timedRead() {
        long start = System.nanoTime();
        T read = getter.get();
        isSlow = System.nanoTime() - start > TimeUnit.MILLISECONDS.toNanos(PATIENCE_MILLIS);
        return read;
    }

    @Override
    public String note() {
        boolean justFailed = failed && runner.keys.clock().nanos() - failedAt < FAILURE_NANOS;
        return justFailed || unreadable
                ? runner.words.get("failed")
                : running.get() || value == null ? "…" : description;
    }

    void describe(String text) {
        description = text;
    }

    void set(Consumer<T> setter, T wanted) {
        value = wanted;
        reading = null;
        unfinishedSets.incrementAndGet();
        runner.setters.add(() -> attempt(() -> setter.accept(wanted), unfinishedSets::decrementAndGet));
    }

    /** Runs an action on a thread of its own, but only once the values that were set before it have arrived. */
    void start(Runnable action) {
        if (running.compareAndSet(false, true)) {
            failed = false;
            runner.setters.add(() ->
                    new TaskQueue(runner.keys.clock()).add(() -> attempt(action, () -> running.set(false))));
        }
    }

    private void attempt(Runnable code, Runnable atEnd) {
        boolean done = false;
        try {
            code.run();
            done = true;
        } finally {
            failed = !done;
            failedAt = runner.keys.clock().nanos();
            atEnd.run();
            runner.redraw();
        }
    }
}
