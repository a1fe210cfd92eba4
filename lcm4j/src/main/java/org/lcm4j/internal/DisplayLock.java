package org.lcm4j.internal;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Clock;

/**
 * A lock that refuses entry once its display is closed, with the timers that work under it. A display has one for its
 * state, one for its bus and one for its backlight, so that a stalled drawing never holds up derating. They are taken in
 * that order.
 */
public final class DisplayLock {
    private static final long PATIENCE_MILLIS = 500;

    private final ReentrantLock mutex;
    private final Clock clock;
    private final WarningQueue warnings;
    private final List<Clock.Repetition> timers = new CopyOnWriteArrayList<>();
    private boolean closed;

    public DisplayLock(ReentrantLock mutex, Clock clock, WarningQueue warnings) {
        this.mutex = mutex;
        this.clock = clock;
        this.warnings = warnings;
        warnings.holdBackFor(mutex);
    }

    /** Takes the lock of a display that is still open. The caller must {@link #leave}. */
    public void enter() {
        if (!enterIfOpen()) {
            throw new IllegalStateException("the display is closed");
        }
    }

    public boolean enterIfOpen() {
        mutex.lock();
        if (closed) {
            mutex.unlock();
            return false;
        }
        return true;
    }

    public void leave() {
        mutex.unlock();
        warnings.deliver();
    }

    public <T> T locked(Supplier<T> action) {
        enter();
        try {
            return action.get();
        } finally {
            leave();
        }
    }

    public void run(Runnable action) {
        locked(() -> {
            action.run();
            return this;
        });
    }

    /** Repeats a task until the display closes. It runs without the lock. */
    public void every(Duration period, Runnable task) {
        timers.add(clock.every(period, task));
    }

    /** Runs an action for a timer: not at all once the display is closed, and with a fault as a warning. */
    public void inBackground(Runnable action) {
        // A virtual clock may run a timer from within a wait, halfway through this very thread's transfer.
        if (!mutex.isHeldByCurrentThread()) {
            mutex.lock();
            runAndUnlock(action);
        }
    }

    /** As {@link #inBackground}, but gives up if the lock stays taken. */
    public void inBackgroundIfFree(Runnable action) {
        try {
            if (!mutex.isHeldByCurrentThread() && mutex.tryLock(PATIENCE_MILLIS, TimeUnit.MILLISECONDS)) {
                runAndUnlock(action);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void runAndUnlock(Runnable action) {
        try {
            if (!closed) {
                action.run();
            }
        } catch (HardwareException e) {
            warnings.addFault(e);
        } finally {
            mutex.unlock();
            warnings.relay();
        }
    }

    public void warn(String message) {
        warnings.add(message);
    }

    public Clock clock() {
        return clock;
    }

    /** Stops the timers, and refuses entry from now on. The caller holds the lock. */
    public void close() {
        closed = true;
        for (Clock.Repetition timer : timers) {
            timer.cancel();
        }
    }
}
