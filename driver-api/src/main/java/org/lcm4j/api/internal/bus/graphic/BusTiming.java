package org.lcm4j.api.internal.bus.graphic;

/**
 * One column of a controller's timing tables, in nanoseconds.
 *
 * @param serial the 4-line SPI's figures
 * @param write a parallel write's strobe
 * @param read a parallel read's strobe; its active time covers the access time, and its idle time the output disable
 */
public record BusTiming(Serial serial, Pulse write, Pulse read) {
    /**
     * The serial figures.
     *
     * @param period tSCYC; half of it covers the pulse widths and the data's set-up and hold
     * @param setup the longer of tCSS and tSAS
     * @param hold the longer of tCSH and tSAH
     */
    public record Serial(int period, int setup, int hold) {}

    /**
     * The least widths of a strobe.
     *
     * @param active the time for which it is asserted
     * @param idle the time until it may be asserted again
     * @param cycle from one assertion to the next
     */
    public record Pulse(int active, int idle, int cycle) {}
}
