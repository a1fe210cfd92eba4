package org.lcm4j.internal.light;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.lcm4j.api.BacklightOutput;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.Pwm;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.wiring.Wiring;

/** One PWM channel, or three. */
public final class PwmOutput implements BacklightOutput {
    // Keeps a duty such as 0.73, which a double holds a hair too low, from losing a nanosecond.
    private static final double ROUNDING_NANOS = 1e-6;
    private static final long NOT_STARTED = -1;
    // The boards start a channel at 1 kHz.
    private static final long OWN_PERIOD_NANOS = 1_000_000;

    private final List<Pwm> outputs = new ArrayList<>();
    private final boolean activeLow;
    private final long[] litNanos;

    /** Opens the channels, and leaves each as it finds it. */
    public PwmOutput(Board board, List<PwmChannel> channels, Wiring wiring) {
        activeLow = wiring.isBacklightActiveLow();
        litNanos = new long[channels.size()];
        try {
            for (int i = 0; i < litNanos.length; i++) {
                outputs.add(board.pwm(channels.get(i)));
                OptionalLong high = outputs.get(i).highNanos();
                litNanos[i] = high.isPresent() ? litOrHigh(i, high.getAsLong()) : NOT_STARTED;
            }
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    @Override
    public boolean isRgb() {
        return litNanos.length == 3;
    }

    /** Returns whether a channel was found running at a rate that no backlight of ours is started at. */
    public boolean runsAtAnotherRate() {
        return outputs.stream()
                .anyMatch(output -> output.highNanos().isPresent() && output.periodNanos() != OWN_PERIOD_NANOS);
    }

    /** Returns the share of the time for which each channel is lit, unless none has been started. */
    Optional<double[]> duties() {
        double[] duties = new double[litNanos.length];
        boolean started = false;
        for (int i = 0; i < duties.length; i++) {
            started |= litNanos[i] != NOT_STARTED;
            duties[i] = (double) Math.max(0, litNanos[i]) / outputs.get(i).periodNanos();
        }
        return started ? Optional.of(duties) : Optional.empty();
    }

    /**
     * Falling channels move before rising ones, so that their sum never passes the greater of where it was and where it
     * is going. Going by way of the midpoint keeps a change from one colour to another from passing through off.
     */
    @Override
    public void drive(double[] duties) {
        long[] goal = new long[litNanos.length];
        long[] midway = new long[litNanos.length];
        boolean falls = false;
        boolean rises = false;
        for (int i = 0; i < goal.length; i++) {
            goal[i] = (long) (duties[i] * outputs.get(i).periodNanos() + ROUNDING_NANOS);
            midway[i] = (goal[i] + Math.max(0, litNanos[i])) / 2;
            falls |= goal[i] < litNanos[i];
            rises |= goal[i] > litNanos[i];
        }
        if (falls && rises) {
            moveTo(midway);
        }
        moveTo(goal);
    }

    private void moveTo(long[] goal) {
        for (int i = 0; i < goal.length; i++) {
            if (goal[i] < litNanos[i] || (goal[i] == 0 && litNanos[i] == NOT_STARTED)) {
                light(i, goal[i]);
            }
        }
        for (int i = 0; i < goal.length; i++) {
            if (goal[i] > litNanos[i]) {
                light(i, goal[i]);
            }
        }
    }

    private void light(int channel, long nanos) {
        outputs.get(channel).setHighNanos(litOrHigh(channel, nanos));
        litNanos[channel] = nanos;
    }

    // Active low is done with the duty, since not every PWM chip can invert.
    private long litOrHigh(int channel, long nanos) {
        return activeLow ? outputs.get(channel).periodNanos() - nanos : nanos;
    }

    public void close() {
        for (Pwm output : outputs) {
            output.close();
        }
    }
}
