package org.lcm4j.graphics.internal.font;

import org.jspecify.annotations.Nullable;

/**
 * What is drawn for one code point, ready to be laid down a column at a time. Its fields are final, so threads share it
 * with no lock, and are read directly, which is quicker before the JIT compiler has run.
 */
public final class TypesetCharacter {
    private static final int MOST_KEPT_STRIPS = 256;

    /** Whether the font has neither the character nor a stand-in, so that this is a box or a question mark. */
    public final boolean missing;

    public final int left;
    public final int top;
    public final int width;
    public final int advance;

    /** What {@link #render} returns; null for a character that is too large to keep twice. */
    public final long @Nullable [] strips;

    final int codePoint;
    private final Sprite sprite;

    TypesetCharacter(int codePoint, @Nullable Sprite found, Sprite drawn) {
        this.codePoint = codePoint;
        this.sprite = drawn;
        missing = found == null;
        left = drawn.box().left();
        top = drawn.box().top();
        width = drawn.box().width();
        advance = drawn.box().advance();
        strips = count() <= MOST_KEPT_STRIPS ? render() : null;
    }

    /** Returns the dots as a frame holds them: bands of 64 rows, with one word for each column. */
    public long[] render() {
        long[] dots = new long[count()];
        for (int i = 0; i < dots.length; i++) {
            dots[i] = sprite.strip(i % width, i / width * 64);
        }
        return dots;
    }

    private int count() {
        return width * ((sprite.box().height() + 63) / 64);
    }
}
