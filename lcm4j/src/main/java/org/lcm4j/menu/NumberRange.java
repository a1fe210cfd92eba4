package org.lcm4j.menu;

import java.util.Objects;
import java.util.function.DoubleConsumer;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.internal.MenuWords;
import org.lcm4j.internal.menu.MenuControl;

/** What a number in a menu may be, such as {@code NumberRange.of(5, 30).step(0.5).unit("°C")}. Immutable. */
public final class NumberRange {
    private final double min;
    private final double max;
    private final double step;
    private final String unit;

    private NumberRange(double min, double max, double step, String unit) {
        this.min = Checks.finite("the least value", min);
        this.max = Checks.finite("the greatest value", max);
        this.step = Checks.finite("the step", step);
        this.unit = Objects.requireNonNull(unit);
        if (min > max || step < 1e-6) {
            throw new IllegalArgumentException("a range must run upwards in steps of 0.000001 or more, not from " + min
                    + " to " + max + " by " + step);
        }
    }

    /** Returns the numbers from {@code min} to {@code max}, in steps of 1. */
    public static NumberRange of(double min, double max) {
        return new NumberRange(min, max, 1, "");
    }

    /** Returns this range in other steps. Numbers are shown with as many decimals as the step and the ends have. */
    public NumberRange step(double step) {
        return new NumberRange(min, max, step, unit);
    }

    /** Returns this range with a unit, which is shown after each number. */
    public NumberRange unit(String unit) {
        return new NumberRange(min, max, step, unit);
    }

    /** Returns a control that edits from the step nearest to a value. */
    MenuControl.Quantity control(double value, DoubleConsumer confirmed) {
        double onStep = value == max ? max : min + Math.rint((value - min) / step) * step;
        return new MenuControl.Quantity(onStep, min, max, step, unit, passing -> {}, confirmed);
    }

    String text(double value, MenuWords words) {
        return new MenuControl.Quantity(value, min, max, step, unit, passing -> {}, confirmed -> {}).text(words);
    }

    boolean contains(double value) {
        return value >= min && value <= max;
    }
}
