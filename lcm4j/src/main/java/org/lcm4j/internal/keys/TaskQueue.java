package org.lcm4j.internal.keys;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.board.Clock;

/**
 * Runs tasks one at a time, in order, as a task of a clock. So the real clock gives them a thread only while there are
 * some, and reports an exception as uncaught; a virtual one runs them as time advances, and throws it at the test.
 */
public final class TaskQueue {
    // Past this, whatever is meant to take the keys is stuck, and would only act on stale ones.
    private static final int MOST_WAITING = 4096;
    private static final Duration AT_ONCE = Duration.ofNanos(1);

    private final Clock clock;
    private final Queue<Runnable> waiting = new ArrayDeque<>();
    private Clock.@Nullable Repetition running;
    private boolean closed;

    public TaskQueue(Clock clock) {
        this.clock = clock;
    }

    public synchronized void add(Runnable task) {
        if (!closed && waiting.size() < MOST_WAITING) {
            waiting.add(task);
            if (running == null) {
                running = clock.every(AT_ONCE, this::runAll);
            }
        }
    }

    /** Returns whether a task waits for its turn. */
    public synchronized boolean isBehind() {
        return !waiting.isEmpty();
    }

    /** Drops the tasks that wait, and any that come later. */
    public synchronized void close() {
        closed = true;
        waiting.clear();
    }

    private void runAll() {
        for (Runnable task = next(); task != null; task = next()) {
            task.run();
        }
    }

    private synchronized @Nullable Runnable next() {
        if (waiting.isEmpty() && running != null) {
            running.cancel();
            running = null;
        }
        return waiting.poll();
    }
}
