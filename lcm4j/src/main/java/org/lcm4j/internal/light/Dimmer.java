package org.lcm4j.internal.light;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.Milliamps;
import org.lcm4j.api.Rgb;
import org.lcm4j.api.module.LedRating;

/** Holds a level and a colour, and drives a lamp to them within the LED's limit. Not thread-safe. */
final class Dimmer {
    // A switch that went off stays off until it is this far within the tolerance, so that it does not chatter.
    private static final double SWITCH_HYSTERESIS = 0.05;

    private final Lamp lamp;
    private final double circuit;
    private final double rated;
    private final @Nullable ColourMix mix;
    private double[] proportions;
    private double brightness = 1;
    private Rgb colour = Rgb.WHITE;
    private double level;
    private double limit;
    private boolean known;
    private boolean tripped;

    /** Takes over whatever the lamp shows now, and lowers that if it is over the limit. */
    Dimmer(Lamp lamp, LedRating rating, Milliamps circuit, Milliamps limit) {
        this.lamp = lamp;
        this.circuit = circuit.value();
        this.rated = rating.rated().value();
        this.limit = limit.value();
        this.mix = lamp.channels() == 3 ? new ColourMix(rating.rgbLuminances()) : null;
        this.proportions = mix == null ? new double[] {1} : mix.currents(colour);
        Optional<double[]> running = lamp.duties();
        if (running.isPresent()) {
            adopt(running.get());
        }
        drive();
    }

    private void adopt(double[] duties) {
        known = true;
        if (sum(duties) > 0) {
            proportions = duties;
            colour = mix == null ? colour : mix.colour(duties);
            level = Lightness.toLevel(Math.min(1, 1 / fullScale()));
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
                    "this backlight has one colour; only an RGB one on three PWM channels can change it");
        }
        this.colour = colour;
        brightness = ColourMix.brightness(colour);
        proportions = mix.currents(brightness == 0 ? Rgb.WHITE : colour);
    }

    void setLimit(Milliamps limit) {
        this.limit = limit.value();
        drive();
    }

    private void drive() {
        if (!lamp.dims()) {
            tripped = circuit > limit * (1 + Lamp.SWITCH_TOLERANCE - (tripped ? hysteresis() : 0));
            if (known || tripped) {
                lamp.drive(new double[] {level > 0 && !tripped ? 1 : 0});
            }
        } else if (known) {
            double scale = fullScale() * Lightness.toShare(level) * brightness;
            double[] duties = new double[proportions.length];
            for (int i = 0; i < duties.length; i++) {
                duties[i] = proportions[i] * scale;
            }
            lamp.drive(duties);
        }
    }

    private double hysteresis() {
        return limit < rated ? SWITCH_HYSTERESIS : 0;
    }

    /** Returns the factor that takes the proportions to the limit, or the busiest channel to full duty. */
    private double fullScale() {
        double busiest = 0;
        for (double proportion : proportions) {
            busiest = Math.max(busiest, proportion);
        }
        return Math.min(limit / (circuit * sum(proportions)), 1 / busiest);
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    double level() {
        return level;
    }

    Rgb colour() {
        return colour;
    }

    Milliamps current() {
        return new Milliamps(lamp.duties().map(Dimmer::sum).orElse(0.0) * circuit);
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
