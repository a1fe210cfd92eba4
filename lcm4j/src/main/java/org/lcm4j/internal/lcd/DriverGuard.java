package org.lcm4j.internal.lcd;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.internal.driver.Driver;
import org.lcm4j.internal.DisplayLock;
import org.lcm4j.internal.WarningQueue;

/** Stands before a driver: repairs after a fault, and sends nothing while the module is powered down. */
final class DriverGuard {
    private final Driver driver;
    private final SharedLines lines;
    private final DisplayLock lock;
    private final WarningQueue warnings;
    private final Map<String, Runnable> deferred = new LinkedHashMap<>();
    private boolean knowsPicture;
    private boolean suspended;
    private long faults;

    DriverGuard(Driver driver, SharedLines lines, DisplayLock lock, WarningQueue warnings) {
        this.driver = driver;
        this.lines = lines;
        this.lock = lock;
        this.warnings = warnings;
    }

    /** Runs a driver call, and makes good a failure by a full repair. If that fails too, the fault is thrown. */
    void send(Runnable call) {
        lock.enter();
        try {
            sendOrRepair(call);
        } finally {
            lock.leave();
        }
    }

    private void sendOrRepair(Runnable call) {
        try {
            attempt(call);
        } catch (HardwareException first) {
            // A repair would wipe a picture that was left by someone else, or start a module that is powered down.
            attempt(knowsPicture && !suspended ? driver::repair : call);
        }
    }

    /** Sends the driver its picture, unless the module is powered down. The caller holds the lock. */
    void sendPicture(Runnable call) {
        if (!suspended) {
            knowsPicture = true;
            sendOrRepair(call);
        }
    }

    /** Sends a setting, or keeps its latest value until the module is started again. The caller holds the lock. */
    void sendSetting(String name, Runnable call) {
        if (suspended) {
            deferred.put(name, call);
        } else {
            send(call);
        }
    }

    /** Reads from the controller; after a failure, once more. */
    <T> T read(Supplier<T> call) {
        return lock.locked(() -> {
            if (!driver.canRead()) {
                throw new UnsupportedOperationException(
                        "this wiring cannot read from the module; that takes a parallel bus with rd or rw on a pin");
            }
            requireRunning();
            try {
                lines.takeTurn();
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

    void requireRunning() {
        if (suspended) {
            throw new IllegalStateException("the display is powered down; draw on it to start it again");
        }
    }

    /** Runs a driver call once, and counts its failure. The caller holds the lock. */
    void attempt(Runnable call) {
        try {
            lines.takeTurn();
            call.run();
        } catch (HardwareException e) {
            faults++;
            throw e;
        }
    }

    void powerUp() {
        knowsPicture = false;
        send(driver::powerUp);
        knowsPicture = true;
        suspended = false;
        for (String name : List.copyOf(deferred.keySet())) {
            send(requireNonNull(deferred.remove(name)));
        }
    }

    /** Takes the module to have been powered down by an earlier program. */
    void assumeSuspended() {
        suspended = true;
    }

    void powerDown() {
        if (!suspended) {
            suspended = true;
            attempt(driver::powerDown);
        }
    }

    /** Sends everything again, unless the module is powered down. The caller holds the lock. */
    void repair() {
        if (!knowsPicture) {
            throw new IllegalStateException("the picture of an attached display is unknown until it is drawn on");
        }
        if (!suspended) {
            send(driver::repair);
            warnings.noteRepair();
        }
    }

    boolean knowsPicture() {
        return knowsPicture;
    }

    boolean isSuspended() {
        return suspended;
    }

    long faults() {
        return faults;
    }
}
