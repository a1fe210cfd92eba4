package org.lcm4j.sim.internal.chip;

import org.lcm4j.sim.Traffic;

/** The running totals behind {@link Traffic}. */
public final class Counters {
    public long gpioCalls;
    public long lineCalls;
    public long spiCalls;
    public long spiBytes;
    public long i2cCalls;
    public long i2cBytes;
    long strobes;
    long commands;
    long dataWrites;
    long reads;

    public Traffic traffic() {
        return new Traffic(
                gpioCalls, lineCalls, spiCalls, spiBytes, i2cCalls, i2cBytes, strobes, commands, dataWrites, reads);
    }

    public void reset() {
        gpioCalls = 0;
        lineCalls = 0;
        spiCalls = 0;
        spiBytes = 0;
        i2cCalls = 0;
        i2cBytes = 0;
        strobes = 0;
        commands = 0;
        dataWrites = 0;
        reads = 0;
    }
}
