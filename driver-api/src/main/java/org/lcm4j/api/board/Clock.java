package org.lcm4j.api.board;

import java.time.Duration;

/** Monotonic time. The simulator's is virtual, so a year of it passes in seconds. */
public interface Clock {
    /** Returns the real clock. */
    static Clock system() {
        return SystemClock.INSTANCE;
    }

    /** Returns nanoseconds since an arbitrary moment. Only differences mean anything. */
    long nanos();

    /** Returns no sooner than {@code deadline}, and at once if that has passed. An interrupt never cuts it short. */
    void waitUntil(long deadline);

    /** As {@link #waitUntil}, but leaves the processor free, and so may return a tenth of a millisecond late. */
    default void sleepUntil(long deadline) {
        waitUntil(deadline);
    }

    /**
     * Runs a task once a period, first after one period, until it is cancelled. On the real clock each task has a daemon
     * thread of its own, so a slow one holds up no other; a run that throws is reported as uncaught, and the next still comes.
     */
    Repetition every(Duration period, Runnable task);

    /** A task that repeats. */
    interface Repetition {
        /** Starts no further run, and does not wait for one that is under way. The task may call this itself. */
        void cancel();
    }
}
