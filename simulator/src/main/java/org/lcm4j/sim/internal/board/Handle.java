package org.lcm4j.sim.internal.board;

import org.lcm4j.api.HardwareException;

/** Something of the board's that a driver has opened. Its {@code toString} names the device. */
abstract class Handle {
    final Machine machine;
    private boolean closed;

    Handle(Machine machine) {
        this.machine = machine;
    }

    public final void close() {
        synchronized (machine) {
            if (!closed) {
                closed = true;
                machine.forget(this);
                released();
            }
        }
    }

    /** Does what the kernel does to the device when it is given back; for most, nothing. */
    void released() {}

    final void requireOpen() {
        if (closed) {
            throw new HardwareException("cannot use " + this + " after closing; open it again");
        }
    }
}
