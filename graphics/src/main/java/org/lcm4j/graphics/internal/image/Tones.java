package org.lcm4j.graphics.internal.image;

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
}
