package org.lcm4j.graphics;

/** Something that draws itself to the size of the canvas that it is given. */
@FunctionalInterface
public interface Widget {
    /** Draws with the canvas's ink, within its width and height. */
    void drawOn(Canvas canvas);
}
