package org.lcm4j.graphics;

/** Where the lines of a text sit down their box. */
public enum VerticalAlign {
    /** At the top. */
    TOP,
    /** In the middle. */
    MIDDLE,
    /** At the bottom. */
    BOTTOM;

    /** Returns how much of the spare room lies above the lines. */
    public int offset(int spare) {
        return this == TOP ? 0 : this == MIDDLE ? spare / 2 : spare;
    }
}
