package org.lcm4j.sim;

/** How fast a character controller executes, which varies between parts and with temperature. */
public enum Oscillator {
    /** 270 kHz: 38 µs an instruction, 1.52 ms for clear and home. */
    TYPICAL,
    /** 190 kHz: 53 µs and 2.16 ms. */
    SLOW,
    /** The worst over the temperature range: 100 µs and 4.1 ms. */
    SLOWEST
}
