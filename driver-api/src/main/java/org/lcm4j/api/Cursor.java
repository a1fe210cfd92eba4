package org.lcm4j.api;

/** How a character module marks a cell. */
public enum Cursor {
    /** A line under it. */
    UNDERLINE,
    /** A blinking block. */
    BLINK,
    /** Both at once. */
    UNDERLINE_AND_BLINK
}
