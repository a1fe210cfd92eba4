package org.lcm4j.sim;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.board.Clock;

/** A clock that moves only when a caller waits, and then jumps to the deadline. */
final class VirtualClock implements Clock {
    private final AtomicLong now = new AtomicLong();
    private final List<Task> tasks = new ArrayList<>();

    @Override
    public long nanos() {
        return now.get();
    }

    // No task runs here: whoever waits is in the middle of a write, which on a real board a lock would protect.
    @Override
    public void waitUntil(long deadline) {
        long seen = now.get();
        while (deadline - seen > 0 && !now.compareAndSet(seen, deadline)) {
            seen = now.get();
        }
    }

    @Override
    public synchronized Repetition every(Duration period, Runnable task) {
        if (period.isZero() || period.isNegative()) {
            throw new IllegalArgumentException("a period must be longer than zero");
        }
        Task repeated = new Task(period.toNanos(), Objects.requireNonNull(task, "task"));
        tasks.add(repeated);
        return repeated;
    }

    /** Moves on to a moment, and on the way runs each task that falls due, on the caller's thread. */
    void runUntil(long end) {
        for (Task task = claimNext(end); task != null; task = claimNext(end)) {
            try {
                task.work.run();
            } finally {
                reschedule(task);
            }
        }
        waitUntil(end);
    }

    private synchronized @Nullable Task claimNext(long end) {
        Task next = null;
        for (Task task : tasks) {
            if (!task.running && task.due <= end && (next == null || task.due < next.due)) {
                next = task;
            }
        }
        if (next != null) {
            next.running = true;
            waitUntil(next.due);
        }
        return next;
    }

    // As on the real clock, runs that were missed are not made up for.
    private synchronized void reschedule(Task task) {
        task.running = false;
        task.due += task.period;
        if (task.due < nanos()) {
            task.due = nanos() + task.period;
        }
    }

    private synchronized void remove(Task task) {
        tasks.remove(task);
    }

    private final class Task implements Repetition {
        final long period;
        final Runnable work;
        long due;
        boolean running;

        Task(long period, Runnable work) {
            this.period = period;
            this.work = work;
            due = nanos() + period;
        }

        @Override
        public void cancel() {
            remove(this);
        }
    }
}
