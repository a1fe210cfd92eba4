package org.lcm4j.graphics;

/** Where each line of text sits across its box. */
public enum Align {
    /** At the left edge. */
    LEFT,
    /** In the centre. */
    CENTER,
    /** At the right edge. */
    RIGHT;

    /** Returns how many halves of the spare room lie to the left of a line. */
    int halvesBefore() {
        return this == LEFT ? 0 : this == CENTER ? 1 : 2;
    }
}
