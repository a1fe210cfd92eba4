package org.lcm4j.graphics;

/** Where the lines of a text sit down their box. */
public enum VerticalAlign {
    /** At the top. */
    TOP,
    /** In the middle. */
    MIDDLE,
    /** At the bottom. */
    BOTTOM;

    /** Returns how many halves of the spare room lie above the lines. */
    int halvesAbove() {
        return this == TOP ? 0 : this == MIDDLE ? 1 : 2;
    }
}
