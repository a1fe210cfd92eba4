package org.lcm4j.api.internal;

/** Argument checks whose messages name the value and what is allowed. */
public final class Checks {
    private Checks() {}

    public static int range(String what, int value, int min, int max) {
        if (value < min || value > max) {
            throw new IllegalArgumentException(what + " must be " + min + " to " + max + ", not " + value);
        }
        return value;
    }

    public static double range(String what, double value, double min, double max) {
        if (!(value >= min && value <= max)) {
            throw new IllegalArgumentException(what + " must be " + Decimals.of(min, 3) + " to " + Decimals.of(max, 3)
                    + ", not " + Decimals.of(value, 3));
        }
        return value;
    }

    public static double finite(String what, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(what + " must be a number, not " + value);
        }
        return value;
    }
}
