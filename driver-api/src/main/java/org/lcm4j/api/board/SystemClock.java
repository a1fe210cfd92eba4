package org.lcm4j.api.board;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The real clock. */
final class SystemClock implements Clock {
    static final SystemClock INSTANCE = new SystemClock();

    // A parked thread wakes some 60 to 150 µs late, which would double a character write, so the end is spun.
    private static final long SPIN_NANOS = 200_000;

    // A thread waits a while for the next task, since each key is one.
    private final Executor threads =
            new ThreadPoolExecutor(0, Integer.MAX_VALUE, 10, TimeUnit.MINUTES, new SynchronousQueue<>(), task -> {
                Thread thread = new Thread(task, "lcm4j-upkeep");
                thread.setDaemon(true);
                return thread;
            });

    private SystemClock() {}

    @Override
    public long nanos() {
        return System.nanoTime();
    }

    @Override
    public void waitUntil(long deadline) {
        for (long left = deadline - nanos(); left > 0; left = deadline - nanos()) {
            if (left > SPIN_NANOS) {
                LockSupport.parkNanos(left - SPIN_NANOS);
            } else {
                Thread.onSpinWait();
            }
        }
    }

    @Override
    public void sleepUntil(long deadline) {
        // A pending interrupt would end every park at once, so it is put aside until the end.
        boolean interrupted = false;
        for (long left = deadline - nanos(); left > 0; left = deadline - nanos()) {
            interrupted |= Thread.interrupted();
            LockSupport.parkNanos(left);
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public Repetition every(Duration period, Runnable task) {
        Objects.requireNonNull(task, "task");
        if (period.isZero() || period.isNegative()) {
            throw new IllegalArgumentException("a period must be longer than zero");
        }
        Repeater repeater = new Repeater(period.toNanos(), task);
        threads.execute(repeater);
        return repeater;
    }

    private static final class Repeater implements Runnable, Repetition {
        private final long periodNanos;
        private final Runnable task;
        private volatile boolean cancelled;
        private volatile @Nullable Thread runner;

        Repeater(long periodNanos, Runnable task) {
            this.periodNanos = periodNanos;
            this.task = task;
        }

        @Override
        public void run() {
            runner = Thread.currentThread();
            long due = System.nanoTime() + periodNanos;
            while (!cancelled) {
                long left = due - System.nanoTime();
                if (left > 0) {
                    LockSupport.parkNanos(left);
                } else {
                    runOnce();
                    due += periodNanos;
                    // Runs that were missed are not made up for.
                    if (due - System.nanoTime() < 0) {
                        due = System.nanoTime() + periodNanos;
                    }
                }
            }
        }

        private void runOnce() {
            try {
                task.run();
            } catch (RuntimeException | Error e) {
                // Derating and repair must outlive a moment without memory, or a mistake in a thermometer.
                Thread thread = Thread.currentThread();
                thread.getUncaughtExceptionHandler().uncaughtException(thread, e);
            }
            // An interrupt that the task left behind would end every later park at once, and spin a core.
            Thread.interrupted();
        }

        @Override
        public void cancel() {
            cancelled = true;
            LockSupport.unpark(runner);
        }
    }
}
