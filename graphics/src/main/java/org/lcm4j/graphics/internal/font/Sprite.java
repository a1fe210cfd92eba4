package org.lcm4j.graphics.internal.font;

/** The dots of one character and where they sit in its line. */
public final class Sprite {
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

    public boolean get(int x, int y) {
        return (rows[offset + y * stride + x / 8] & (0x80 >> (x % 8))) != 0;
    }

    /** Returns up to 64 dots from (x, y) downwards, the topmost in bit 0. */
    public long strip(int x, int y) {
        long dots = 0;
        for (int i = Math.min(64, box.height - y) - 1; i >= 0; i--) {
            dots = dots << 1 | (get(x, y + i) ? 1 : 0);
        }
        return dots;
    }

    void set(int x, int y) {
        rows[offset + y * stride + x / 8] |= (byte) (0x80 >> (x % 8));
    }
}
