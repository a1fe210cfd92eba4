package org.lcm4j.graphics.image;

/** How a picture meets an area of another shape. It is always centred. */
public enum Scaling {
    /** The whole picture, in proportion, with undriven margins. Pixel art that fits, or nearly, grows only by a whole factor. */
    FIT,
    /** The whole area, in proportion, with the overhang cut off. */
    FILL,
    /** The whole picture over the whole area, out of proportion. */
    STRETCH
}
