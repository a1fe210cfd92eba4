package org.lcm4j.api.internal.bus.graphic;

import org.lcm4j.api.internal.bus.Bus;

/**
 * Modelled time on the wire. Only the ratio of the two matters.
 *
 * @param byteNanos for each byte
 * @param writeNanos for each {@link Bus#write}, the change of A0 included
 */
public record BusCost(int byteNanos, int writeNanos) {
    // Assumed, for a Raspberry Pi: a GPIO ioctl, and an SPI ioctl with the driver's set-up.
    static final int GPIO_CALL_NANOS = 2_000;
    static final int SPI_CALL_NANOS = 10_000;
}
