package org.lcm4j.graphics;

/** Where each line of text sits across its box. */
public enum Align {
    /** At the left edge. */
    LEFT,
    /** In the centre. */
    CENTER,
    /** At the right edge. */
    RIGHT
}
