package org.lcm4j.api.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers for messages, the same in every locale. */
public final class Decimals {
    private Decimals() {}

    /** Returns the value rounded to at most this many places, without trailing zeros. */
    public static String of(double value, int places) {
        if (!Double.isFinite(value) || Math.abs(value) >= 1e15) {
            return Double.toString(value);
        }
        return BigDecimal.valueOf(value)
                .setScale(places, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
