package org.lcm4j.internal.light;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.Backlight;
import org.lcm4j.api.Milliamps;
import org.lcm4j.api.Rgb;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.internal.DisplayLock;

/** The backlight that applications see: a {@link Dimmer} with fades, under the backlight's lock. */
public final class DeratedBacklight implements Backlight {
    private static final Duration FADE_STEP = Duration.ofMillis(20);
    private static final Duration LONGEST_FADE = Duration.ofDays(1);

    private final Dimmer dimmer;
    private final DisplayLock lock;
    private @Nullable Fade fade;
    private boolean warnedOfTrip;
    private double litLevel = 1;
    private OptionalDouble suspendedLevel = OptionalDouble.empty();

    public DeratedBacklight(Dimmer dimmer, DisplayLock lock) {
        this.dimmer = dimmer;
        this.lock = lock;
        litLevel = dimmer.level() > 0 ? dimmer.level() : 1;
    }

    @Override
    public void set(double level) {
        checkLevel(level);
        change(level, () -> dimmer.setLevel(level));
    }

    @Override
    public void on() {
        lock.run(() -> set(litLevel));
    }

    @Override
    public void set(Rgb colour, double level) {
        requireNonNull(colour, "colour");
        checkLevel(level);
        lock.run(() -> {
            dimmer.setColour(colour);
            set(level);
        });
    }

    @Override
    public void fadeTo(double level, Duration time) {
        checkLevel(level);
        if (time.isNegative() || time.compareTo(LONGEST_FADE) > 0) {
            throw new IllegalArgumentException("a fade takes from no time to one day, not " + time);
        }
        if (time.compareTo(FADE_STEP) < 0) {
            set(level);
            return;
        }
        change(level, () -> fade = new Fade(level, time));
    }

    private static void checkLevel(double level) {
        Checks.range("a backlight level", level, 0, 1);
    }

    /** Follows a new limit. The caller holds the lock. */
    public void limit(Milliamps limit) {
        dimmer.setLimit(limit);
        warnOfTrip();
    }

    /** Goes dark until {@link #resume}, or until a level is set. The caller holds the lock. */
    public void suspend() {
        double before = suspendedLevel.orElse(fade != null ? fade.goal : dimmer.isKnown() ? dimmer.level() : 1);
        off();
        suspendedLevel = OptionalDouble.of(before);
    }

    public void repair() {
        dimmer.repair();
    }

    public void resume() {
        suspendedLevel.ifPresent(this::set);
    }

    private void change(double goal, Runnable change) {
        lock.run(() -> {
            endFade();
            suspendedLevel = OptionalDouble.empty();
            litLevel = goal > 0 ? goal : litLevel;
            change.run();
            warnOfTrip();
        });
    }

    private void warnOfTrip() {
        boolean heldOff = dimmer.isTripped() && dimmer.level() > 0;
        if (heldOff && !warnedOfTrip) {
            lock.warn("the backlight is off: a switch cannot dim it to the LED's limit at this temperature;"
                    + " use PWM, or a larger series resistor");
        }
        warnedOfTrip = heldOff;
    }

    private void endFade() {
        if (fade != null) {
            fade.steps.cancel();
            fade = null;
        }
    }

    @Override
    public double level() {
        return lock.locked(dimmer::level);
    }

    @Override
    public Rgb colour() {
        return lock.locked(dimmer::colour);
    }

    @Override
    public Milliamps current() {
        return lock.locked(dimmer::current);
    }

    @Override
    public boolean isDimmable() {
        return dimmer.output().isDimmable();
    }

    @Override
    public boolean isRgb() {
        return dimmer.output().isRgb();
    }

    /** Returns whether it was found running, or has been set since. The caller holds the lock. */
    public boolean isKnown() {
        return dimmer.isKnown();
    }

    /** Completes a fade in one step. The caller holds the lock. */
    public void finishFade() {
        if (fade != null) {
            double goal = fade.goal;
            endFade();
            dimmer.setLevel(goal);
        }
    }

    private final class Fade {
        private final double from = dimmer.level();
        private final long start = lock.clock().nanos();
        private final double goal;
        private final long nanos;
        private final Clock.Repetition steps;

        Fade(double goal, Duration time) {
            this.goal = goal;
            this.nanos = time.toNanos();
            this.steps = lock.clock().every(FADE_STEP, () -> lock.inBackground(this::step));
        }

        private void step() {
            if (!equals(fade)) {
                return;
            }
            double done = (double) (lock.clock().nanos() - start) / nanos;
            if (done >= 1) {
                endFade();
            }
            dimmer.setLevel(done >= 1 ? goal : from + (goal - from) * done);
            warnOfTrip();
        }
    }
}
