package org.lcm4j.internal.session;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;

/** Whoever wants to know that a display has changed. */
final class ChangeListeners {
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    /** Returns what removes the listener again. */
    Runnable add(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    void tell() {
        // A frame with no listener allocates nothing.
        if (!listeners.isEmpty()) {
            listeners.forEach(Runnable::run);
        }
    }

    /** Waits, and asks again after each change. */
    void awaitWhile(BooleanSupplier condition) throws InterruptedException {
        Semaphore changes = new Semaphore(0);
        Runnable stop = add(changes::release);
        try {
            while (condition.getAsBoolean()) {
                changes.acquire();
            }
        } finally {
            stop.run();
        }
    }
}
