package org.lcm4j.internal.light;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.BacklightOutput;
import org.lcm4j.api.Milliamps;
import org.lcm4j.api.Rgb;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.module.LedRating;
import org.lcm4j.internal.DisplayLock;

/** Drives an output at a level and in a colour, within the LED's limit. Used under the backlight's lock. */
public final class DeratedBacklight {
    /** How far over the limit a switch may run, since its only other choice is darkness. */
    public static final double SWITCH_TOLERANCE = 0.10;

    // A switch that went off stays off until it is this far within the tolerance, so that it does not chatter.
    private static final double SWITCH_HYSTERESIS = 0.05;

    // CIE lightness, in which equal steps look equal, is a cube root above this level and a straight line below.
    private static final double TOE = 0.08;
    private static final double TOE_SLOPE = 24_389.0 / 2_700;

    private static final Duration FADE_STEP = Duration.ofMillis(20);

    private final DisplayLock lock;
    private final BacklightOutput output;
    private final double circuit;
    private final double rated;
    private final double channelShare;
    private final @Nullable ColourMix mix;
    private double[] proportions;
    private double @Nullable [] driven;
    private double brightness = 1;
    private Rgb colour = Rgb.WHITE;
    private double level;
    private LedLimits limits;
    private boolean known;
    private boolean tripped;
    private boolean warnedOfTrip;
    private @Nullable Fade fade;

    private record Fade(double from, double goal, long start, long nanos, Clock.Repetition steps) {}

    /** Takes over whatever the output shows now, as a level of the limit that it was left at. Nothing is driven yet. */
    public DeratedBacklight(
            BacklightOutput output, LedRating rating, Milliamps circuit, LedLimits leftAt, DisplayLock lock) {
        this.lock = lock;
        this.output = output;
        this.circuit = circuit.value();
        this.rated = rating.rated().value();
        // One output that feeds all three colours may pass three times the limit of one.
        this.channelShare = Math.min(1, rating.ratedPerColour().value() * (output.isRgb() ? 1 : 3) / rated);
        this.limits = leftAt;
        this.mix = output.isRgb() ? new ColourMix(rating.rgbLuminances()) : null;
        this.proportions = mix == null ? new double[] {1} : mix.currents(colour);
        duties().ifPresent(this::adopt);
    }

    private Optional<double[]> duties() {
        return output instanceof PwmOutput pwm ? pwm.duties() : Optional.ofNullable(driven);
    }

    private void adopt(double[] duties) {
        known = true;
        if (sum(duties) > 0) {
            proportions = duties;
            colour = mix == null ? colour : mix.colour(duties);
            double share = Math.min(1, 1 / fullScale());
            level = share > TOE / TOE_SLOPE ? (116 * Math.cbrt(share) - 16) / 100 : share * TOE_SLOPE;
        }
    }

    /** Takes on a colour at once, and goes to a level evenly. That ends any earlier fade. */
    public void aimAt(Rgb wanted, double goal, Duration time) {
        if (fade != null) {
            fade.steps.cancel();
            fade = null;
        }
        if (mix != null && !wanted.equals(colour)) {
            colour = wanted;
            brightness = ColourMix.brightness(colour);
            proportions = mix.currents(brightness == 0 ? Rgb.WHITE : colour);
        }
        if (time.compareTo(FADE_STEP) >= 0) {
            Clock.Repetition steps = lock.clock().every(FADE_STEP, () -> lock.inBackground(this::stepFade));
            fade = new Fade(level, goal, lock.clock().nanos(), time.toNanos(), steps);
        }
        moveTo(fade == null ? goal : level);
    }

    private void stepFade() {
        if (fade != null) {
            double done = (double) (lock.clock().nanos() - fade.start) / fade.nanos;
            if (done >= 1) {
                finishFade();
            } else {
                moveTo(fade.from + (fade.goal - fade.from) * done);
            }
        }
    }

    private void moveTo(double next) {
        level = next;
        known = true;
        drive();
    }

    /** Completes a fade in one step. */
    public void finishFade() {
        if (fade != null) {
            aimAt(colour, fade.goal, Duration.ZERO);
        }
    }

    public void limit(LedLimits present) {
        limits = present;
        drive();
    }

    /** Returns how it is, if the light was found running or has been set since. */
    public Optional<LightReading> reading() {
        return known ? Optional.of(describe()) : Optional.empty();
    }

    /** As {@link #reading}, where a light that has not been set counts as dark. */
    public LightReading describe() {
        Milliamps current = new Milliamps(duties().map(DeratedBacklight::sum).orElse(0.0) * circuit);
        return new LightReading(level, colour, current, output.isDimmable(), output.isRgb());
    }

    /** Sends the level again to a chip whose registers may have been upset. */
    public void repair() {
        if (output instanceof ChipOutput) {
            driven = null;
            drive();
        }
    }

    private void drive() {
        double[] duties = output.isDimmable() ? dimmed() : switched();
        if (tripped && level > 0 && !warnedOfTrip) {
            lock.warn("the backlight is off: a switch cannot dim it to the LED's limit at this temperature;"
                    + " use PWM, or a larger series resistor");
        }
        warnedOfTrip = tripped && level > 0;
        if ((known || tripped) && !Arrays.equals(duties, driven)) {
            driven = null;
            output.drive(duties.clone());
            driven = duties;
        }
    }

    private double[] dimmed() {
        double root = (100 * level + 16) / 116;
        double scale = fullScale() * (level > TOE ? root * root * root : level / TOE_SLOPE) * brightness;
        double[] duties = new double[proportions.length];
        for (int i = 0; i < duties.length; i++) {
            duties[i] = proportions[i] * scale;
        }
        return duties;
    }

    private double[] switched() {
        double limit = limits.switched().value();
        double tolerance = SWITCH_TOLERANCE - (tripped && limit < rated ? SWITCH_HYSTERESIS : 0);
        double[] duties = mix == null ? new double[] {1} : ColourMix.switches(colour);
        tripped = circuit * Math.max(sum(duties), 1 / channelShare) > limit * (1 + tolerance);
        return level > 0 && !tripped ? duties : new double[duties.length];
    }

    /** Returns the greatest factor that keeps the sum and each colour within their limits, and each duty within 1. */
    private double fullScale() {
        double limit = limits.dimmed().value();
        double busiest = 0;
        for (double proportion : proportions) {
            busiest = Math.max(busiest, proportion);
        }
        return Math.min(limit / (circuit * sum(proportions)), Math.min(1, limit * channelShare / circuit) / busiest);
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
