package org.lcm4j.api;

/**
 * A circuit of your own that feeds a backlight, such as a DAC or a pin of a USB bridge. The display works out the duties,
 * so levels, fades and the LED's limit all apply. It is called by one thread at a time, and must not call the display.
 */
@FunctionalInterface
public interface BacklightOutput {
    /**
     * Sets the light. Throw a {@link HardwareException} if that fails.
     *
     * @param duties the share of the circuit's full current, from 0 to 1: one figure, or red, green and blue
     */
    void drive(double[] duties);

    /** Returns whether it dims. If not, it is a switch, and each duty is 0 or 1. */
    default boolean isDimmable() {
        return true;
    }

    /** Returns whether it takes three duties. */
    default boolean isRgb() {
        return false;
    }
}
