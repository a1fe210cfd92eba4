package org.lcm4j.api.internal.bus;

/** What A0, or RS, selects. */
public enum Register {
    /** Commands when written, status when read. */
    COMMAND,
    DATA
}
