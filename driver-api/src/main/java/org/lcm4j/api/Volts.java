package org.lcm4j.api;

import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.internal.Decimals;

/**
 * A voltage.
 *
 * @param value in volts, finite
 */
public record Volts(double value) {
    /** Refuses a value that is not finite. */
    public Volts {
        Checks.finite("a voltage", value);
    }

    @Override
    public String toString() {
        return Decimals.of(value, 2) + " V";
    }
}
