package org.lcm4j.api;

import java.util.Objects;
import org.lcm4j.api.internal.Checks;

/**
 * The 5x8 dots of one character cell.
 *
 * @param dots row 0 (the top) in the lowest five bits, row 1 in the next five, and so on; within a row the highest bit
 *     is the leftmost dot
 */
public record Glyph(long dots) {
    /** Dots across. */
    public static final int WIDTH = 5;

    /** Dots down. */
    public static final int HEIGHT = 8;

    /** Refuses bits beyond the 40 dots. */
    public Glyph {
        if (dots >>> (WIDTH * HEIGHT) != 0) {
            throw new IllegalArgumentException("a glyph has 40 dots, so only the lowest 40 bits may be set");
        }
    }

    /** Makes one from eight rows of five bits, from the top, as an HD44780's CGRAM holds them. */
    public static Glyph of(int... rows) {
        if (rows.length != HEIGHT) {
            throw new IllegalArgumentException("a glyph has 8 rows, not " + rows.length);
        }
        long dots = 0;
        for (int y = 0; y < HEIGHT; y++) {
            dots |= (long) Checks.range("a glyph's row", rows[y], 0, 31) << (y * WIDTH);
        }
        return new Glyph(dots);
    }

    /** Makes one from eight lines of five {@code #} (driven) and {@code .}. */
    public static Glyph parse(String picture) {
        Framebuffer frame = Framebuffer.parse(picture);
        if (frame.width() != WIDTH || frame.height() != HEIGHT) {
            throw new IllegalArgumentException("a glyph is 5x8 dots, not " + frame.width() + "x" + frame.height());
        }
        long dots = 0;
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            dots |= frame.get(WIDTH - 1 - i % WIDTH, i / WIDTH) ? 1L << i : 0;
        }
        return new Glyph(dots);
    }

    /** Returns one row's five bits, the leftmost dot in bit 4. */
    public int row(int y) {
        return (int) (dots >>> (Objects.checkIndex(y, HEIGHT) * WIDTH)) & 31;
    }

    /** Returns whether a dot is driven. */
    public boolean get(int x, int y) {
        return (row(y) >> (WIDTH - 1 - Objects.checkIndex(x, WIDTH)) & 1) != 0;
    }
}
