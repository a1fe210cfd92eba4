package org.lcm4j.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.HardwareException;

/** Holds a display's warnings back until its locks are free, since the application's handler may wait for anything. */
public final class WarningQueue {
    private final Consumer<String> handler;
    private final Set<ReentrantLock> locks = new CopyOnWriteArraySet<>();
    private final BlockingQueue<String> pending = new LinkedBlockingQueue<>();
    private @Nullable WarningRelay relay;
    private boolean warnedOfFault;
    private boolean faultedSinceRepair;

    public WarningQueue(Consumer<String> handler) {
        this.handler = handler;
    }

    void holdBackFor(ReentrantLock lock) {
        locks.add(lock);
    }

    /** Returns whether this thread holds any of the display's locks. */
    public boolean isHeldBack() {
        return locks.stream().anyMatch(ReentrantLock::isHeldByCurrentThread);
    }

    public void add(String message) {
        pending.add(message);
    }

    /** Warns of a fault that no caller will see, once for as long as faults go on. */
    synchronized void addFault(HardwareException fault) {
        if (!warnedOfFault) {
            add(fault.getMessage() + " (the display will keep trying)");
        }
        warnedOfFault = true;
        faultedSinceRepair = true;
    }

    public synchronized void noteRepair() {
        // The fault may be the backlight's, which a good repair says nothing about.
        warnedOfFault = faultedSinceRepair;
        faultedSinceRepair = false;
    }

    /** Calls the handler on this thread, which is the application's. */
    public void deliver() {
        if (!pending.isEmpty()) {
            take().forEach(message -> Warnings.survive("the handler of warnings", () -> handler.accept(message)));
        }
    }

    /** Has the handler called on another thread, since this one has a timer to keep. */
    void relay() {
        if (!pending.isEmpty()) {
            take().forEach(theRelay());
        }
    }

    private synchronized WarningRelay theRelay() {
        if (relay == null) {
            relay = new WarningRelay(handler);
        }
        return relay;
    }

    private List<String> take() {
        List<String> taken = new ArrayList<>();
        if (!isHeldBack()) {
            pending.drainTo(taken);
        }
        return taken;
    }
}
