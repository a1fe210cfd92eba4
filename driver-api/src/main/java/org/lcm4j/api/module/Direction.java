package org.lcm4j.api.module;

/** The order in which a controller scans its segment (ADC) or common (COM) outputs. */
public enum Direction {
    /** From the first to the last. */
    NORMAL,
    /** From the last to the first. */
    REVERSE
}
