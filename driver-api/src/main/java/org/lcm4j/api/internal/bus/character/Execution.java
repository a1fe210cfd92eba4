package org.lcm4j.api.internal.bus.character;

import org.lcm4j.api.internal.bus.Register;

/** How long the controller is busy: from its fastest oscillator to its slowest over the whole temperature range. */
public enum Execution {
    /** Data, and most instructions. */
    SHORT(29_000, 100_000),
    /** Clear Display and Return Home. */
    LONG(1_180_000, 4_100_000),
    /** The controller's own reset. */
    POWER_ON(40_000_000, 40_000_000);

    private static final int LAST_LONG_INSTRUCTION = 0x03;

    final long shortestNanos;
    final long longestNanos;

    Execution(long shortestNanos, long longestNanos) {
        this.shortestNanos = shortestNanos;
        this.longestNanos = longestNanos;
    }

    static Execution of(Register register, int value) {
        return register == Register.COMMAND && value <= LAST_LONG_INSTRUCTION ? LONG : SHORT;
    }
}
