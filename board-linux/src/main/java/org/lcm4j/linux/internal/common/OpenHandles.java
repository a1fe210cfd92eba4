package org.lcm4j.linux.internal.common;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lcm4j.api.HardwareException;

/** The handles that a board has given out and must close with itself. */
public final class OpenHandles {
    private final Set<DeviceHandle> handles = new LinkedHashSet<>();
    private boolean closed;

    /** Refuses to go on once the board is closed, before any pin moves. */
    public synchronized void requireOpen() {
        if (closed) {
            throw boardClosed();
        }
    }

    /** Keeps a handle until it is closed. If the board was closed while it was being opened, so is the handle. */
    public <T extends DeviceHandle> T keep(T handle) {
        synchronized (this) {
            if (!closed) {
                handle.belongTo(this);
                handles.add(handle);
                return handle;
            }
        }
        handle.close();
        throw boardClosed();
    }

    synchronized void forget(DeviceHandle handle) {
        handles.remove(handle);
    }

    /** Closes them all, even if one fails to. */
    public void close() {
        List<DeviceHandle> open;
        synchronized (this) {
            closed = true;
            open = new ArrayList<>(handles);
        }
        RuntimeException failure = null;
        for (DeviceHandle handle : open) {
            try {
                handle.close();
            } catch (RuntimeException e) {
                failure = e;
            }
        }
        if (failure != null) {
            throw failure;
        }
    }

    private static HardwareException boardClosed() {
        return new HardwareException("the board has been closed; open a new one");
    }
}
