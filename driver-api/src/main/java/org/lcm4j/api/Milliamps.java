package org.lcm4j.api;

import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.internal.Decimals;

/**
 * A current.
 *
 * @param value in milliamps, finite and not negative
 */
public record Milliamps(double value) {
    /** Refuses a value that is negative or not finite. */
    public Milliamps {
        if (Checks.finite("a current", value) < 0) {
            throw new IllegalArgumentException("a current cannot be negative: " + Decimals.of(value, 2) + " mA");
        }
    }

    @Override
    public String toString() {
        return Decimals.of(value, 2) + " mA";
    }
}
