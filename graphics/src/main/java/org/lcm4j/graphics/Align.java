package org.lcm4j.graphics;

/** Where each line of text sits across its box. */
public enum Align {
    /** At the left edge. */
    LEFT,
    /** In the centre. */
    CENTER,
    /** At the right edge. */
    RIGHT;

    /** Returns how much of the spare room lies to the left of a line. */
    public int offset(int spare) {
        return this == LEFT ? 0 : this == CENTER ? spare / 2 : spare;
    }
}
