package org.lcm4j.graphics.internal.font;

import org.jspecify.annotations.Nullable;

/** A source of characters, safe to share between threads. */
public interface Face {
    /** Returns the height of a line. */
    int height();

    /** Returns the blank columns that end each advance, which do not count at the end of a line. */
    int gap();

    /** Returns a character's dots, or null if the face lacks it. */
    @Nullable
    Sprite sprite(int codePoint);

    /** Returns every code point that has a sprite, in rising order. */
    int[] codePoints();
}
