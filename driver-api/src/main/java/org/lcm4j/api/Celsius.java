package org.lcm4j.api;

import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.internal.Decimals;

/**
 * A temperature.
 *
 * @param value in degrees Celsius, finite
 */
public record Celsius(double value) {
    /** Refuses a value that is not finite. */
    public Celsius {
        Checks.finite("a temperature", value);
    }

    @Override
    public String toString() {
        return Decimals.of(value, 1) + " °C";
    }
}
