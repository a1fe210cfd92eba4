package org.lcm4j.linux.internal.common;

import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.HardwareException;

/** Something that a board has opened. It is released once, however often and from whichever thread it is closed. */
public abstract class DeviceHandle implements AutoCloseable {
    private final AtomicBoolean closed = new AtomicBoolean();
    private final String name;
    private volatile @Nullable OpenHandles owner;

    protected DeviceHandle(String name) {
        this.name = name;
    }

    /** Gives the device back. */
    protected abstract void release();

    protected final boolean isClosed() {
        return closed.get();
    }

    /** Guards every use: the number of a closed descriptor may already belong to another file. */
    protected final void requireOpen() {
        if (closed.get()) {
            throw new HardwareException(name + " has been closed; open it again");
        }
    }

    final void belongTo(OpenHandles handles) {
        owner = handles;
    }

    @Override
    public final void close() {
        if (closed.compareAndSet(false, true)) {
            OpenHandles handles = owner;
            if (handles != null) {
                handles.forget(this);
            }
            release();
        }
    }
}
