package org.lcm4j.sim;

import java.util.OptionalLong;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Input;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.Pull;
import org.lcm4j.api.board.Pwm;
import org.lcm4j.api.board.PwmChannel;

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
                board.handles.remove(this);
                board.claims.values().removeIf(this::equals);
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
                return board.pressed.contains(pin) == (pull == Pull.DOWN);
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

    /** A PWM channel, whose setting outlives its handle. */
    static final class SimulatedPwm extends SimulatedDevice implements Pwm {
        private static final long PERIOD_NANOS = 1_000_000;

        private final PwmChannel channel;

        SimulatedPwm(BoardModel board, PwmChannel channel) {
            super(board);
            this.channel = channel;
        }

        @Override
        public long periodNanos() {
            return PERIOD_NANOS;
        }

        @Override
        public OptionalLong highNanos() {
            synchronized (board) {
                requireOpen();
                Long nanos = board.pwmHighNanos.get(channel);
                return nanos == null ? OptionalLong.empty() : OptionalLong.of(nanos);
            }
        }

        @Override
        public void setHighNanos(long nanos) {
            if (nanos < 0 || nanos > PERIOD_NANOS) {
                throw new IllegalArgumentException(
                        this + " can be high for 0 to " + PERIOD_NANOS + " ns, not " + nanos);
            }
            synchronized (board) {
                requireOpen();
                board.pwmHighNanos.put(channel, nanos);
                for (ModuleWires wires : board.modules) {
                    wires.panel.leds.pwmAt(channel, (double) nanos / PERIOD_NANOS);
                }
            }
        }

        @Override
        public String toString() {
            return "PWM " + channel;
        }
    }
}
