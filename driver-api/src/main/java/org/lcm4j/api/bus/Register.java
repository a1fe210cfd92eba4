package org.lcm4j.api.bus;

/** What A0, or RS, selects. */
public enum Register {
    /** Commands when written, status when read. */
    COMMAND,
    /** The display's memory. */
    DATA
}
