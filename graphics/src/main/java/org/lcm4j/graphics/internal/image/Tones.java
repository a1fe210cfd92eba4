package org.lcm4j.graphics.internal.image;

import java.util.BitSet;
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
        return light.plusQuarterOf(dark);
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
    public static final class Plane {
        private final int width;
        private final int height;
        private final byte[] levels;

        Plane(int width, int height) {
            this.width = width;
            this.height = height;
            this.levels = new byte[width * height];
        }

        public int width() {
            return width;
        }

        public int height() {
            return height;
        }

        public int get(int x, int y) {
            return levels[y * width + x] & 0xff;
        }

        /** Returns a level, or the nearest one for a place outside. */
        public int nearest(int x, int y) {
            return get(Math.max(0, Math.min(x, width - 1)), Math.max(0, Math.min(y, height - 1)));
        }

        public int distinctLevels() {
            BitSet seen = new BitSet();
            for (byte level : levels) {
                seen.set(level & 0xff);
            }
            return seen.cardinality();
        }

        int lowest() {
            int lowest = 255;
            for (byte level : levels) {
                lowest = Math.min(lowest, level & 0xff);
            }
            return lowest;
        }

        int highest() {
            int highest = 0;
            for (byte level : levels) {
                highest = Math.max(highest, level & 0xff);
            }
            return highest;
        }

        void set(int x, int y, int level) {
            levels[y * width + x] = (byte) level;
        }

        Plane plusQuarterOf(Plane other) {
            Plane sum = new Plane(width, height);
            for (int i = 0; i < levels.length; i++) {
                sum.levels[i] = (byte) (levels[i] + (other.levels[i] & 0xff) / 4);
            }
            return sum;
        }

        public Plane negative() {
            Plane negative = new Plane(width, height);
            for (int i = 0; i < levels.length; i++) {
                negative.levels[i] = (byte) ~levels[i];
            }
            return negative;
        }

        Plane minus(Plane other) {
            Plane difference = new Plane(width, height);
            for (int i = 0; i < levels.length; i++) {
                difference.levels[i] = (byte) (levels[i] - other.levels[i]);
            }
            return difference;
        }
    }
}
