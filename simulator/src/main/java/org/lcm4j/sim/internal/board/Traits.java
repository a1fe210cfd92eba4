package org.lcm4j.sim.internal.board;

import org.lcm4j.api.board.Clock;

/**
 * How the simulated computer behaves.
 *
 * @param gpioNanos what a GPIO call costs
 * @param transferNanos what an SPI or I2C call costs, besides its time on the wire
 * @param oneLinePerCall whether the lines of a group change one after another, each at a call's cost
 * @param releasesToPulls whether a released output becomes an input
 */
public record Traits(
        Clock clock,
        long gpioNanos,
        long transferNanos,
        int i2cHertz,
        boolean oneLinePerCall,
        boolean releasesToPulls) {}
