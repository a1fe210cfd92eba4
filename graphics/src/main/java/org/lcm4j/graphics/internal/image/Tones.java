package org.lcm4j.graphics.internal.image;

import java.util.BitSet;
import java.util.function.IntBinaryOperator;
import org.lcm4j.graphics.internal.image.Decoder.Raster;

/**
 * An image as square cells of {@code cellSize} pixels a side, as stored; the last column and row may be cut short.
 * What is transparent is neither light nor dark.
 */
public record Tones(
        int storedWidth,
        int storedHeight,
        int cellSize,
        Plane light,
        Plane dark,
        Origin origin,
        ExifOrientation orientation)
        implements Raster {
    @Override
    public Tones tones() {
        return this;
    }

    /** Returns the light, with enough of the dark that it can be told from what is transparent. */
    public Plane lightOnClear() {
        return light.combine(dark, (lightness, darkness) -> lightness + darkness / 4);
    }

    /** Returns the width in pixels once upright. */
    public int width() {
        return orientation.transposes() ? storedHeight : storedWidth;
    }

    /** Returns the height in pixels once upright. */
    public int height() {
        return orientation.transposes() ? storedWidth : storedHeight;
    }

    /** How far an image's tones can be trusted. */
    public enum Origin {
        /** Bits that say which dots are driven. */
        BITMAP,
        /** Exact tones. */
        LOSSLESS,
        /** Tones with ripples around every edge. */
        LOSSY
    }

    /** A rectangle of levels from 0 to 255. */
    @SuppressWarnings("ArrayRecordComponent") // Planes are never compared, and too large to copy.
    public record Plane(int width, int height, byte[] levels) {
        Plane(int width, int height) {
            this(width, height, new byte[width * height]);
        }

        public int get(int x, int y) {
            return levels[y * width + x] & 0xff;
        }

        /** Returns a level, or the nearest one for a place outside. */
        int nearest(int x, int y) {
            return get(Math.max(0, Math.min(x, width - 1)), Math.max(0, Math.min(y, height - 1)));
        }

        void set(int x, int y, int level) {
            levels[y * width + x] = (byte) level;
        }

        public BitSet levelsUsed() {
            BitSet used = new BitSet();
            for (byte level : levels) {
                used.set(level & 0xff);
            }
            return used;
        }

        public Plane negative() {
            return combine(this, (level, same) -> 255 - level);
        }

        Plane combine(Plane other, IntBinaryOperator operator) {
            Plane result = new Plane(width, height);
            for (int i = 0; i < levels.length; i++) {
                result.levels[i] = (byte) operator.applyAsInt(levels[i] & 0xff, other.levels[i] & 0xff);
            }
            return result;
        }
    }
}
