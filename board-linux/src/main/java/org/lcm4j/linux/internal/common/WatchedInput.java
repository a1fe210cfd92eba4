package org.lcm4j.linux.internal.common;

import java.util.List;
import org.lcm4j.api.board.Input;
import org.lcm4j.api.board.Pin;

/**
 * An input with a daemon thread that waits for its edges. Closing waits for that thread to let go of the line, but never
 * for the listener, which may therefore close the input or take any lock.
 */
public abstract class WatchedInput extends DeviceHandle implements Input {
    private final Object waiting = new Object();
    private final Object reading = new Object();

    protected WatchedInput(List<Pin> pins) {
        super("GPIO " + pins);
    }

    /** Blocks for an edge, and returns whether one came. */
    protected abstract boolean awaitEdge();

    /** Makes {@link #awaitEdge} return soon. */
    protected abstract void wake();

    protected abstract boolean level();

    /** Gives the line back; no other call is under way or will follow. */
    protected abstract void free();

    public final WatchedInput watch(Runnable onEdge) {
        Thread watcher = new Thread(() -> deliverEdges(onEdge), "lcm4j-input");
        watcher.setDaemon(true);
        watcher.start();
        return this;
    }

    private void deliverEdges(Runnable onEdge) {
        while (!isClosed()) {
            boolean edge;
            synchronized (waiting) {
                edge = !isClosed() && awaitEdge();
            }
            if (edge && !isClosed()) {
                deliver(onEdge);
            }
        }
    }

    private static void deliver(Runnable onEdge) {
        try {
            onEdge.run();
        } catch (RuntimeException e) {
            // One bad call of the listener must not leave a button dead.
            Thread self = Thread.currentThread();
            self.getUncaughtExceptionHandler().uncaughtException(self, e);
        }
    }

    @Override
    public final boolean isHigh() {
        synchronized (reading) {
            requireOpen();
            return level();
        }
    }

    @Override
    protected final void release() {
        wake();
        synchronized (waiting) {
            synchronized (reading) {
                free();
            }
        }
    }
}
