package org.lcm4j.sim;

/**
 * What a driver has asked of the board, and what reached the controller.
 *
 * @param gpioCalls calls that wrote, read or turned round a group of lines
 * @param lineCalls what those would be on a board that takes one line a call: lines changed, read or turned round
 * @param spiCalls SPI transfers
 * @param spiBytes bytes in them
 * @param i2cCalls I2C transfers
 * @param i2cBytes bytes in them, without the addresses
 * @param strobes strobes and serial clock pulses at the module
 * @param commands command and parameter bytes that the controller took
 * @param dataWrites bytes written to its RAM
 * @param reads bytes read from it, status included
 */
public record Traffic(
        long gpioCalls,
        long lineCalls,
        long spiCalls,
        long spiBytes,
        long i2cCalls,
        long i2cBytes,
        long strobes,
        long commands,
        long dataWrites,
        long reads) {
    /** No traffic at all. */
    public static final Traffic NONE = new Traffic(0, 0, 0, 0, 0, 0, 0, 0, 0, 0);

    /** Returns every byte written to the controller. */
    public long writes() {
        return commands + dataWrites;
    }

    Traffic minus(Traffic earlier) {
        return new Traffic(
                gpioCalls - earlier.gpioCalls,
                lineCalls - earlier.lineCalls,
                spiCalls - earlier.spiCalls,
                spiBytes - earlier.spiBytes,
                i2cCalls - earlier.i2cCalls,
                i2cBytes - earlier.i2cBytes,
                strobes - earlier.strobes,
                commands - earlier.commands,
                dataWrites - earlier.dataWrites,
                reads - earlier.reads);
    }
}
