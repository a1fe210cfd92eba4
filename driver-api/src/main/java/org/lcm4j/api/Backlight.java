package org.lcm4j.api;

import java.time.Duration;

/**
 * A backlight that keeps within its LED's limit at the present temperature, whatever it is asked. Thread-safe. Not for
 * applications to implement: methods may be added.
 *
 * <p>A level runs from 0 to 1 and is perceptual: 0.5 looks half as bright as 1. Level 1 is the limit itself, so the
 * light dims by itself as the module warms. A plain switch is on at any level above 0.
 */
public interface Backlight {
    /** Sets the level, keeps the colour, and ends any fade. */
    void set(double level);

    /**
     * Sets colour and level together, and ends any fade.
     *
     * @throws UnsupportedOperationException unless it {@link #isRgb}
     */
    void set(Rgb colour, double level);

    /**
     * Sets a colour at level 1.
     *
     * @throws UnsupportedOperationException unless it {@link #isRgb}
     */
    default void set(Rgb colour) {
        set(colour, 1);
    }

    /** Turns the light on, at the last level above 0 that it had, or else at 1. */
    void on();

    /** Turns the light off. */
    default void off() {
        set(0);
    }

    /** Starts an even fade to a level, and returns at once. Closing the display completes it in one step. */
    void fadeTo(double level, Duration time);

    /** Returns the present level. */
    double level();

    /** Returns the present colour; white unless it {@link #isRgb}. */
    Rgb colour();

    /** Returns the average current that flows now, all colours together. */
    Milliamps current();

    /** Returns whether it dims, and is not just a switch. */
    boolean isDimmable();

    /** Returns whether it has three colours, each on an output of its own. */
    boolean isRgb();
}
