package org.lcm4j.sim.internal.board;

import java.util.Map;
import java.util.OptionalLong;
import org.lcm4j.api.board.Pwm;
import org.lcm4j.api.board.PwmChannel;

/** A PWM channel, whose setting outlives its handle. */
final class SimulatedPwm extends SimulatedDevice implements Pwm {
    private static final long PERIOD_NANOS = 1_000_000;

    private final PwmChannel channel;
    private final Map<PwmChannel, Long> settings;

    SimulatedPwm(BoardModel board, PwmChannel channel, Map<PwmChannel, Long> settings) {
        super(board);
        this.channel = channel;
        this.settings = settings;
    }

    @Override
    public long periodNanos() {
        return PERIOD_NANOS;
    }

    @Override
    public OptionalLong highNanos() {
        synchronized (board) {
            requireOpen();
            Long nanos = settings.get(channel);
            return nanos == null ? OptionalLong.empty() : OptionalLong.of(nanos);
        }
    }

    @Override
    public void setHighNanos(long nanos) {
        if (nanos < 0 || nanos > PERIOD_NANOS) {
            throw new IllegalArgumentException(this + " can be high for 0 to " + PERIOD_NANOS + " ns, not " + nanos);
        }
        synchronized (board) {
            requireOpen();
            settings.put(channel, nanos);
            for (ModuleWires wires : board.modules) {
                wires.panel.leds().pwmAt(channel, (double) nanos / PERIOD_NANOS);
            }
        }
    }

    @Override
    public String toString() {
        return "PWM " + channel;
    }
}
