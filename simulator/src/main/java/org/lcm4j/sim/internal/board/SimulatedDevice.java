package org.lcm4j.sim.internal.board;

import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Input;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.Pull;

/** A group of lines, an input, a port or a PWM channel that a driver has opened. Its {@code toString} names the device. */
abstract class SimulatedDevice {
    final BoardModel board;
    private boolean closed;

    SimulatedDevice(BoardModel board) {
        this.board = board;
    }

    public final void close() {
        synchronized (board) {
            if (!closed) {
                closed = true;
                board.forget(this);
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

    /** An input with a button on it, which works against the line's pull. A line without one has an external pull-up. */
    static final class ButtonInput extends SimulatedDevice implements Input {
        private final Pin pin;
        private final Pull pull;
        private final Runnable onEdge;

        ButtonInput(BoardModel board, Pin pin, Pull pull, Runnable onEdge) {
            super(board);
            this.pin = pin;
            this.pull = pull;
            this.onEdge = onEdge;
        }

        @Override
        public boolean isHigh() {
            synchronized (board) {
                requireOpen();
                return board.isPressed(pin) == (pull == Pull.DOWN);
            }
        }

        void announceEdge() {
            onEdge.run();
        }

        @Override
        public String toString() {
            return "GPIO " + pin;
        }
    }
}
