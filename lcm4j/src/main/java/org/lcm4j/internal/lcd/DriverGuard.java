package org.lcm4j.internal.lcd;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.internal.driver.Driver;
import org.lcm4j.internal.Warnings;
import org.lcm4j.internal.light.DeratedBacklight;

/** Owns a display's lock and its driver's health: one caller at a time, a repair after a fault, and the refresh. */
final class DriverGuard implements DeratedBacklight.Owner {
    // Fair, so that a thread that draws flat out cannot starve the refresh or the derating.
    private final ReentrantLock lock = new ReentrantLock(true);
    private final Driver driver;
    private final Clock clock;
    private final Consumer<String> warnings;
    private final List<Clock.Repetition> timers = new ArrayList<>();
    private boolean closed;
    private boolean knowsPicture;
    private boolean warnedOfFault;
    private boolean faultedSinceRepair;
    private long faults;

    DriverGuard(Driver driver, Clock clock, Consumer<String> warnings) {
        this.driver = driver;
        this.clock = clock;
        this.warnings = warnings;
    }

    /** Takes the lock of a display that is still open. The caller must {@link #leave}. */
    void enter() {
        if (!enterIfOpen()) {
            throw new IllegalStateException("the display is closed");
        }
    }

    boolean enterIfOpen() {
        lock.lock();
        if (closed) {
            lock.unlock();
            return false;
        }
        return true;
    }

    /** Runs an action unless the display is closed. The caller holds the lock. */
    void ifOpen(Runnable action) {
        if (!closed) {
            action.run();
        }
    }

    void leave() {
        lock.unlock();
    }

    @Override
    public <T> T locked(Supplier<T> action) {
        enter();
        try {
            return action.get();
        } finally {
            leave();
        }
    }

    /** Runs a driver call, and makes good a failure by a full repair. If that fails too, the fault is thrown. */
    void send(Runnable call) {
        enter();
        try {
            attempt(call);
        } catch (HardwareException first) {
            // A repair would wipe a picture that was left by someone else.
            attempt(knowsPicture ? driver::repair : call);
        } finally {
            leave();
        }
    }

    /** As {@link #send}, for a call that gives the driver its picture. */
    void sendPicture(Runnable call) {
        knowsPicture = true;
        send(call);
    }

    /** Reads from the controller; after a failure, once more. */
    <T> T read(Supplier<T> call) {
        return locked(() -> {
            if (!driver.canRead()) {
                throw new UnsupportedOperationException(
                        "this wiring cannot read from the module; that takes a parallel bus with rd or rw on a pin");
            }
            try {
                return call.get();
            } catch (HardwareException first) {
                faults++;
                if (knowsPicture) {
                    attempt(driver::repair);
                }
                return call.get();
            }
        });
    }

    private void attempt(Runnable call) {
        try {
            call.run();
        } catch (HardwareException e) {
            faults++;
            throw e;
        }
    }

    void powerUp() {
        send(driver::powerUp);
        knowsPicture = true;
    }

    void repair() {
        locked(() -> {
            if (!knowsPicture) {
                throw new IllegalStateException("the picture of an attached display is unknown until it is drawn on");
            }
            send(driver::repair);
            // The fault may be the backlight's, which a good repair says nothing about.
            warnedOfFault = faultedSinceRepair;
            faultedSinceRepair = false;
            return this;
        });
    }

    void refreshEvery(Duration period) {
        every(
                period,
                () -> inBackground(() -> {
                    if (knowsPicture) {
                        repair();
                    }
                }));
    }

    /** Repeats a task until the display closes. It runs without the lock. */
    void every(Duration period, Runnable task) {
        timers.add(clock.every(period, task));
    }

    @Override
    public void inBackground(Runnable action) {
        // A virtual clock may run a timer from within a wait, halfway through this very thread's transfer.
        if (lock.isHeldByCurrentThread() || !enterIfOpen()) {
            return;
        }
        try {
            action.run();
        } catch (HardwareException e) {
            if (!warnedOfFault) {
                warn(e.getMessage() + " (the display will keep trying)");
            }
            warnedOfFault = true;
            faultedSinceRepair = true;
        } finally {
            leave();
        }
    }

    @Override
    public void warn(String message) {
        Warnings.survive("the handler of warnings", () -> warnings.accept(message));
    }

    @Override
    public Clock clock() {
        return clock;
    }

    long faults() {
        return faults;
    }

    /** Stops the timers and closes the driver. The caller holds the lock. */
    void close() {
        closed = true;
        for (Clock.Repetition timer : timers) {
            timer.cancel();
        }
        driver.close();
    }
}
