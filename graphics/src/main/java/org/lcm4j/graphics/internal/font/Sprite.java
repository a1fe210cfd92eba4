package org.lcm4j.graphics.internal.font;

import java.util.Optional;
import org.lcm4j.api.Glyph;

/** The dots of one character and where they sit in its line. */
public final class Sprite {
    /** The most dots that a font's line or a font file's character may measure. */
    public static final int MAX_SIDE = 512;

    /** A character that would be rendered wider or higher than this is left blank. */
    static final int LARGEST_SIDE = 4 * MAX_SIDE;

    static final Sprite NOTHING = new Sprite(new Box(0, 0, 0, 0, 0));

    /**
     * Where a character's dots go.
     *
     * @param left from the pen to the first column
     * @param top from the top of the line to the first row
     * @param advance from the pen to the next character's pen
     */
    public record Box(int left, int top, int width, int height, int advance) {}

    private final Box box;
    private final byte[] rows;
    private final int offset;
    private final int stride;

    /** Shares rows of {@code stride} bytes, each with the leftmost dot in the highest bit, as font files hold them. */
    Sprite(Box box, byte[] rows, int offset, int stride) {
        this.box = box;
        this.rows = rows;
        this.offset = offset;
        this.stride = stride;
    }

    /** Makes an empty one for {@link #set} to draw on. */
    Sprite(Box box) {
        this(box, new byte[(box.width + 7) / 8 * box.height], 0, (box.width + 7) / 8);
    }

    public Box box() {
        return box;
    }

    boolean get(int x, int y) {
        return (rows[offset + y * stride + x / 8] & (0x80 >> (x % 8))) != 0;
    }

    /** Returns the dots as a frame holds them: bands of 64 rows, with one word for each column. */
    long[] strips() {
        long[] strips = new long[box.width * ((box.height + 63) / 64)];
        for (int i = 0; i < box.width * box.height; i++) {
            int y = i / box.width;
            strips[y / 64 * box.width + i % box.width] |= get(i % box.width, y) ? 1L << y : 0;
        }
        return strips;
    }

    /** Returns the dots as a 5x8 cell, if they fit one. */
    public Optional<Glyph> asGlyph() {
        long dots = 0;
        for (int i = 0; i < box.width * box.height; i++) {
            if (get(i % box.width, i / box.width)) {
                int x = box.left + i % box.width;
                int y = box.top + i / box.width;
                if (x < 0 || x >= Glyph.WIDTH || y < 0 || y >= Glyph.HEIGHT) {
                    return Optional.empty();
                }
                dots |= 1L << (y * Glyph.WIDTH + Glyph.WIDTH - 1 - x);
            }
        }
        return Optional.of(new Glyph(dots));
    }

    void set(int x, int y) {
        rows[offset + y * stride + x / 8] |= (byte) (0x80 >> (x % 8));
    }

    /** Adds another sprite's dots, with the top left of its box at (x, y) of this one's. */
    void overlay(Sprite other, int x, int y) {
        for (int i = 0; i < other.box.width * other.box.height; i++) {
            if (other.get(i % other.box.width, i / other.box.width)) {
                set(x + i % other.box.width, y + i / other.box.width);
            }
        }
    }

    /** Returns the rows from the top of the line to below the lowest dot. */
    int foot() {
        int last = box.width * box.height - 1;
        while (last >= 0 && !get(last % box.width, last / box.width)) {
            last--;
        }
        return box.top + (last < 0 ? 0 : last / box.width + 1);
    }

    Sprite moved(int right, int down, int advance) {
        return new Sprite(
                new Box(box.left + right, box.top + down, box.width, box.height, advance), rows, offset, stride);
    }

    Sprite scaled(int factor) {
        if (Math.max(box.width, box.height) * factor > LARGEST_SIDE) {
            return NOTHING.moved(0, 0, LARGEST_SIDE);
        }
        int width = box.width * factor;
        Sprite large = new Sprite(
                new Box(box.left * factor, box.top * factor, width, box.height * factor, box.advance * factor));
        for (int i = 0; i < width * large.box.height; i++) {
            if (get(i % width / factor, i / width / factor)) {
                large.set(i % width, i / width);
            }
        }
        return large;
    }

    /** Returns this character and the next as one. */
    Sprite followedBy(Sprite next) {
        int nextLeft = box.advance + next.box.left;
        int left = Math.min(box.left, nextLeft);
        int top = Math.min(box.top, next.box.top);
        int right = Math.max(box.left + box.width, nextLeft + next.box.width);
        int bottom = Math.max(box.top + box.height, next.box.top + next.box.height);
        Sprite both = new Sprite(new Box(left, top, right - left, bottom - top, box.advance + next.box.advance));
        both.overlay(this, box.left - left, box.top - top);
        both.overlay(next, nextLeft - left, next.box.top - top);
        return both;
    }
}
