package org.lcm4j.api;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.internal.DotAccess;
import org.lcm4j.api.internal.DotStore;

/**
 * A rectangle of dots, each driven or not, with (0, 0) at the top left: a whole frame or a small bitmap. A driven dot
 * is dark on positive glass and light on negative glass. Coordinates outside it are refused; a canvas clips. Not
 * thread-safe.
 */
@SuppressWarnings("exports") // The superclass has no member that an application can reach.
public final class Framebuffer extends DotStore {
    /** The greatest width or height. */
    public static final int MAX_SIDE = 8192;

    private final int width;
    private final int height;
    private final long[] strips;

    /** Makes one with no dot driven. */
    public Framebuffer(int width, int height) {
        super(
                new long
                        [Checks.range("a frame's width", width, 1, MAX_SIDE)
                                * ((Checks.range("a frame's height", height, 1, MAX_SIDE) + 63) / 64)]);
        this.width = width;
        this.height = height;
        this.strips = DotAccess.strips(this);
    }

    /** Reads a picture in the form of {@link #toString}: equally long lines, {@code #} driven and {@code .} not. */
    public static Framebuffer parse(String picture) {
        List<String> rows = picture.strip().lines().map(String::strip).toList();
        Framebuffer frame = new Framebuffer(rows.isEmpty() ? 0 : rows.get(0).length(), rows.size());
        for (int y = 0; y < frame.height; y++) {
            String row = rows.get(y);
            if (row.length() != frame.width || !row.replace('#', '.').equals(".".repeat(frame.width))) {
                throw new IllegalArgumentException(
                        "row " + (y + 1) + " of the picture must be " + frame.width + " of '#' and '.'");
            }
            for (int x = row.indexOf('#'); x >= 0; x = row.indexOf('#', x + 1)) {
                frame.set(x, y);
            }
        }
        return frame;
    }

    /** Returns the width in dots. */
    public int width() {
        return width;
    }

    /** Returns the height in dots. */
    public int height() {
        return height;
    }

    /** Returns whether a dot is driven. */
    public boolean get(int x, int y) {
        return (strips[index(x, y)] >>> y & 1) != 0;
    }

    /** Drives a dot. */
    public void set(int x, int y) {
        strips[index(x, y)] |= 1L << y;
    }

    /** Stops driving a dot. */
    public void clear(int x, int y) {
        strips[index(x, y)] &= ~(1L << y);
    }

    /** Stops driving every dot. */
    public void clear() {
        Arrays.fill(strips, 0);
    }

    /** Returns the 64 dots from (x, y) downwards, the topmost in bit 0. Those below the bottom edge are 0. */
    public long strip(int x, int y) {
        int at = index(x, y);
        long upper = strips[at] >>> y;
        return y % 64 == 0 || at + width >= strips.length ? upper : upper | strips[at + width] << -y;
    }

    /** Replaces those of the 64 dots from (x, y) downwards that {@code mask} selects and that lie in the frame. */
    public void setStrip(int x, int y, long mask, long dots) {
        int at = index(x, y);
        long inside = height - y < 64 ? mask & ~(-1L << (height - y)) : mask;
        strips[at] ^= (strips[at] ^ dots << y) & inside << y;
        if (y % 64 != 0 && at + width < strips.length) {
            strips[at + width] ^= (strips[at + width] ^ dots >>> -y) & inside >>> -y;
        }
    }

    /** Takes on every dot of a frame of the same size. */
    public void copyFrom(Framebuffer source) {
        if (source.width != width || source.height != height) {
            throw new IllegalArgumentException(
                    "the frame is " + source.width + "x" + source.height + ", not " + width + "x" + height);
        }
        System.arraycopy(source.strips, 0, strips, 0, strips.length);
    }

    /** Returns an independent copy. */
    public Framebuffer copy() {
        Framebuffer copy = new Framebuffer(width, height);
        copy.copyFrom(this);
        return copy;
    }

    private int index(int x, int y) {
        return Objects.checkIndex(y, height) / 64 * width + Objects.checkIndex(x, width);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Framebuffer that
                && width == that.width
                && height == that.height
                && Arrays.equals(strips, that.strips);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(strips) * 31 + width;
    }

    /** Returns the picture as lines of {@code #} (driven) and {@code .}, which makes a failed test readable. */
    @Override
    public String toString() {
        StringBuilder picture = new StringBuilder((width + 1) * height);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                picture.append(get(x, y) ? '#' : '.');
            }
            picture.append('\n');
        }
        return picture.toString();
    }
}
