package org.lcm4j.internal.session;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.Rgb;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.internal.layers.Drawing;

/**
 * What people have asked of a display. The hardware follows from this and the temperature. It is what one command leaves
 * for the next, and what a restarted server starts from.
 *
 * @param picture the whole picture, and then each of its rows that scrolls
 * @param trim the drive voltage's, unless it is that of the settings
 */
public record DisplayState(
        List<Drawing> picture,
        LightWish light,
        Power power,
        boolean isAsleep,
        @Nullable UnsavedTrim trim) {
    /** A display of which nothing is known. */
    public static final DisplayState NEW =
            new DisplayState(List.of(), new LightWish(null, Rgb.WHITE, 1), Power.UNKNOWN, false, null);

    /** A display that another program has started, and of which nothing else is known. */
    public static final DisplayState RUNNING = NEW.with(Power.ON);

    /** Whether the module is running. Unless it is, the next drawing resets it. */
    public enum Power {
        UNKNOWN,
        ON,
        DOWN,
        /** Down, but with a backlight that has been turned on since. */
        DOWN_AND_LIT
    }

    /**
     * The backlight.
     *
     * @param level absent until it has been set or found running
     * @param litLevel the last level above 0, which is what "on" means
     */
    public record LightWish(@Nullable Double level, Rgb colour, double litLevel) {
        public LightWish {
            Objects.requireNonNull(colour);
            Checks.range("a backlight level", level == null ? 0 : level, 0, 1);
            Checks.range("a backlight level", litLevel, Double.MIN_VALUE, 1);
        }

        LightWish with(Rgb wanted, double next) {
            return new LightWish(next, wanted, next > 0 ? next : litLevel);
        }

        LightWish withoutLevel() {
            return new LightWish(null, colour, litLevel);
        }
    }

    /** A trim that stands for as long as the settings keep the one that it was laid over. */
    public record UnsavedTrim(double volts, double over) {}

    public DisplayState {
        picture = List.copyOf(picture);
        Objects.requireNonNull(light);
        Objects.requireNonNull(power);
    }

    DisplayState withPicture(List<Drawing> other) {
        return new DisplayState(other, light, power, isAsleep, trim);
    }

    DisplayState with(LightWish other) {
        return new DisplayState(picture, other, power, isAsleep, trim);
    }

    DisplayState with(Power other) {
        return new DisplayState(picture, light, other, isAsleep, trim);
    }

    DisplayState asleep() {
        return new DisplayState(picture, light, power, true, trim);
    }

    DisplayState awake() {
        return new DisplayState(picture, light, power, false, trim);
    }

    public DisplayState withTrim(@Nullable UnsavedTrim other) {
        return new DisplayState(picture, light, power, isAsleep, other);
    }

    /** Returns what still holds of the same module on other pins. */
    DisplayState rewired() {
        return NEW.with(light.withoutLevel()).withTrim(trim);
    }
}
