package org.lcm4j.graphics.internal.image;

import java.util.function.IntBinaryOperator;
import org.lcm4j.graphics.internal.image.Tones.Origin;
import org.lcm4j.graphics.internal.image.Tones.Plane;

/** Averages {@link Pixels} into cells as they come, in any order, so that a huge image is never held whole. */
public final class Reducer {
    private static final int MAX_CELLS = 1 << 20;

    private final int width;
    private final int height;
    private final int grain;
    private final int factor;
    private final int columns;
    private final int[] light;
    private final int[] opacity;

    public Reducer(int width, int height) {
        this(width, height, 1);
    }

    /** Makes one whose input is already averaged over squares of {@code grain} pixels a side. */
    Reducer(int width, int height, int grain) {
        this.width = width;
        this.height = height;
        this.grain = grain;
        int side = grain;
        while ((long) ceilDiv(width, side) * ceilDiv(height, side) > MAX_CELLS) {
            side += grain;
        }
        factor = side / grain;
        columns = ceilDiv(width, side);
        light = new int[columns * ceilDiv(height, side)];
        opacity = new int[light.length];
    }

    static int ceilDiv(int dividend, int divisor) {
        return (dividend + divisor - 1) / divisor;
    }

    /** Adds every pixel, row by row. */
    public Reducer addAll(IntBinaryOperator pixelAt) {
        int[] pixels = new int[ceilDiv(width, grain)];
        for (int y = 0; y * grain < height; y++) {
            for (int x = 0; x < pixels.length; x++) {
                pixels[x] = pixelAt.applyAsInt(x, y);
            }
            add(y, pixels);
        }
        return this;
    }

    /** Adds a row of pixels. Whatever is never added is transparent. */
    void add(int y, int[] pixels) {
        add(y, 0, 1, pixels);
    }

    /** Adds every {@code step}th pixel of a row. */
    void add(int y, int firstX, int step, int[] pixels) {
        int cell = y / factor * columns;
        int xInCell = firstX;
        for (int pixel : pixels) {
            while (xInCell >= factor) {
                xInCell -= factor;
                cell++;
            }
            light[cell] += pixel & 0xff;
            opacity[cell] += pixel >> 8;
            xInCell += step;
        }
    }

    public Tones finish(Origin origin, ExifOrientation orientation) {
        int rows = light.length / columns;
        int across = ceilDiv(width, grain);
        int down = ceilDiv(height, grain);
        Plane lights = new Plane(columns, rows);
        Plane opacities = new Plane(columns, rows);
        for (int y = 0; y < rows; y++) {
            for (int x = 0; x < columns; x++) {
                int area = Math.min(factor, across - x * factor) * Math.min(factor, down - y * factor);
                lights.set(x, y, (light[y * columns + x] + area / 2) / area);
                opacities.set(x, y, (opacity[y * columns + x] + area / 2) / area);
            }
        }
        Plane darks = opacities.combine(lights, (opaque, lit) -> opaque - lit);
        return new Tones(width, height, factor * grain, lights, darks, origin, orientation);
    }
}
