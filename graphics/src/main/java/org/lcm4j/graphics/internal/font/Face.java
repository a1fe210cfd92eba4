package org.lcm4j.graphics.internal.font;

import java.util.stream.IntStream;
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

    /** A face with each dot made a square. */
    record ScaledFace(Face source, int factor, int height, int gap, String warning) implements Face {
        public ScaledFace(Face source, int factor) {
            this(source, factor, source.height() * factor, source.gap() * factor, source.warning());
        }

        @Override
        public @Nullable Sprite sprite(int codePoint) {
            Sprite small = source.sprite(codePoint);
            return small == null ? null : small.scaled(factor);
        }

        @Override
        public int[] codePoints() {
            return source.codePoints();
        }
    }

    /** Two faces on a common baseline, of which the second fills the first's gaps. */
    record FallbackFace(Face first, Face second, int rise) implements Face {
        /** The rise is how far the first's baseline lies above the second's. */
        public FallbackFace(Face first, Face second) {
            this(first, second, second.baseline() - first.baseline());
        }

        @Override
        public int height() {
            return Math.max(Math.max(0, rise) + first.height(), Math.max(0, -rise) + second.height());
        }

        @Override
        public int gap() {
            return Math.min(first.gap(), second.gap());
        }

        @Override
        public @Nullable Sprite sprite(int codePoint) {
            Sprite own = first.sprite(codePoint);
            Sprite sprite = own != null ? own : second.sprite(codePoint);
            return sprite == null
                    ? null
                    : sprite.moved(
                            0,
                            Math.max(0, own != null ? rise : -rise),
                            sprite.box().advance());
        }

        @Override
        public int[] codePoints() {
            IntStream both = IntStream.concat(IntStream.of(first.codePoints()), IntStream.of(second.codePoints()));
            return both.sorted().distinct().toArray();
        }
    }
}
