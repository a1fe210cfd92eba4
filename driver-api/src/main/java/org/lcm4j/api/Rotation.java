package org.lcm4j.api;

/** How far the picture is turned clockwise on the glass. A quarter turn swaps width and height. */
public enum Rotation {
    /** Upright. */
    NONE,
    /** The picture's top lies along the glass's right edge. */
    CLOCKWISE_90,
    /** Upside down. */
    CLOCKWISE_180,
    /** The picture's top lies along the glass's left edge. */
    CLOCKWISE_270
}
