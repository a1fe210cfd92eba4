package org.lcm4j.graphics;

/** What drawing does to the dots that it touches. */
public enum Ink {
    /** Drives them. */
    SET,
    /** Stops driving them. */
    CLEAR,
    /** Flips each of them, once. */
    INVERT
}
