package org.lcm4j.api.bus;

import org.lcm4j.api.internal.Checks;

/**
 * Roughly how long traffic takes. Only the ratio of the two matters.
 *
 * @param byteNanos for each byte
 * @param writeNanos for each {@link Bus#write}, the change of A0 included
 */
public record BusCost(int byteNanos, int writeNanos) {
    // Assumed, for a Raspberry Pi: a GPIO ioctl, and an SPI ioctl with the driver's set-up.
    static final int GPIO_CALL_NANOS = 2_000;
    private static final int SPI_CALL_NANOS = 10_000;

    /** Refuses a byte that takes no time, and a negative time. */
    public BusCost {
        Checks.range("the nanoseconds of a byte", byteNanos, 1, Integer.MAX_VALUE);
        Checks.range("the nanoseconds of a write", writeNanos, 0, Integer.MAX_VALUE);
    }

    static BusCost ofSpi(int hertz) {
        return new BusCost((int) (8_000_000_000L / hertz), SPI_CALL_NANOS + GPIO_CALL_NANOS);
    }
}
