package org.lcm4j.graphics.internal.font;

import org.jspecify.annotations.Nullable;

/** A source of characters, safe to share between threads. */
public interface Face {
    /** Returns the height of a line. */
    int height();

    /** Returns the blank columns that end each advance, which do not count at the end of a line. */
    default int gap() {
        return 0;
    }

    /** Returns what was lost when it was read, worded to follow its name; nothing if all is well. */
    default String warning() {
        return "";
    }

    /** Returns a character's dots, or null if the face lacks it. */
    @Nullable
    Sprite sprite(int codePoint);

    /** Returns every code point that has a sprite, in rising order. */
    int[] codePoints();

    /** Returns the rows down to the foot of a capital or digit. It is measured, as not every format states it. */
    default int baseline() {
        for (char sample : new char[] {'H', '1'}) {
            Sprite sprite = sprite(sample);
            if (sprite != null) {
                return Math.max(0, Math.min(height(), sprite.foot()));
            }
        }
        return height();
    }
}
