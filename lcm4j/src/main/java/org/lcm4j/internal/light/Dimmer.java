package org.lcm4j.internal.light;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.BacklightOutput;
import org.lcm4j.api.Milliamps;
import org.lcm4j.api.Rgb;
import org.lcm4j.api.module.LedRating;

/** Holds a level and a colour, and drives an output to them within the LED's limit. Not thread-safe. */
public final class Dimmer {
    /** How far over the limit a switch may run, since its only other choice is darkness. */
    public static final double SWITCH_TOLERANCE = 0.10;

    // A switch that went off stays off until it is this far within the tolerance, so that it does not chatter.
    private static final double SWITCH_HYSTERESIS = 0.05;

    // CIE lightness, in which equal steps look equal, is a cube root above this level and a straight line below.
    private static final double TOE = 0.08;
    private static final double TOE_SLOPE = 24_389.0 / 2_700;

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
    private double limit;
    private boolean known;
    private boolean tripped;

    /** Takes over whatever the output shows now, and lowers that if it is over the limit. */
    public Dimmer(BacklightOutput output, LedRating rating, Milliamps circuit, Milliamps limit) {
        this.output = output;
        this.circuit = circuit.value();
        this.rated = rating.rated().value();
        // One output that feeds all three colours may pass three times the limit of one.
        this.channelShare = Math.min(1, rating.ratedPerColour().value() * (output.isRgb() ? 1 : 3) / rated);
        this.limit = limit.value();
        this.mix = output.isRgb() ? new ColourMix(rating.rgbLuminances()) : null;
        this.proportions = mix == null ? new double[] {1} : mix.currents(colour);
        duties().ifPresent(this::adopt);
        drive();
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

    void setLevel(double level) {
        this.level = level;
        known = true;
        drive();
    }

    /** Takes effect with the next level. */
    void setColour(Rgb colour) {
        if (mix == null) {
            throw new UnsupportedOperationException(
                    "this backlight has one colour; only an RGB one with an output for each colour can change it");
        }
        this.colour = colour;
        brightness = ColourMix.brightness(colour);
        proportions = mix.currents(brightness == 0 ? Rgb.WHITE : colour);
    }

    void setLimit(Milliamps limit) {
        this.limit = limit.value();
        drive();
    }

    /** Sends the level again to a chip whose registers may have been upset. */
    void repair() {
        if (output instanceof ChipOutput) {
            driven = null;
            drive();
        }
    }

    private void drive() {
        double[] duties = output.isDimmable() ? dimmed() : switched();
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
        double tolerance = SWITCH_TOLERANCE - (tripped && limit < rated ? SWITCH_HYSTERESIS : 0);
        double[] duties = mix == null ? new double[] {1} : ColourMix.switches(colour);
        tripped = circuit * Math.max(sum(duties), 1 / channelShare) > limit * (1 + tolerance);
        return level > 0 && !tripped ? duties : new double[duties.length];
    }

    /** Returns the factor that takes the proportions to the limit, or the busiest channel to its own limit or to full duty. */
    private double fullScale() {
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

    BacklightOutput output() {
        return output;
    }

    double level() {
        return level;
    }

    Rgb colour() {
        return colour;
    }

    Milliamps current() {
        return new Milliamps(duties().map(Dimmer::sum).orElse(0.0) * circuit);
    }

    /** Returns whether it was found running, or has been set since. */
    boolean isKnown() {
        return known;
    }

    /** Returns whether a switch is held off because it would break the limit. */
    boolean isTripped() {
        return tripped;
    }
}
