package org.lcm4j.graphics.internal.image;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.lcm4j.graphics.internal.image.Tones.Origin;
import org.lcm4j.graphics.internal.image.Tones.Plane;

/** Averages {@link Pixels} into cells as they come, in any order, so that a huge image is never held whole. */
public final class Reducer {
    private static final int MAX_CELLS = 1 << 20;

    final int width;
    final int height;

    private final int grain;
    private final int factor;
    private final int columns;
    // Looked up, since the first Raspberry Pis cannot divide.
    private final int[] cellOf;
    private final int[] light;
    private final int[] opacity;

    public Reducer(int width, int height) {
        this(width, height, 1);
    }

    /** Makes one that is given one pixel for each square of {@code grain} pixels a side. */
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
        cellOf = new int[Math.max(width, height)];
        Arrays.setAll(cellOf, pixel -> pixel / factor);
        light = new int[columns * ceilDiv(height, side)];
        opacity = new int[light.length];
    }

    static int ceilDiv(int dividend, int divisor) {
        return (dividend + divisor - 1) / divisor;
    }

    /** Adds every pixel, row by row. */
    public Reducer addAll(IntBinaryOperator pixelAt) {
        for (int y = 0; y * grain < height; y++) {
            for (int x = 0; x * grain < width; x++) {
                add(x, y, pixelAt.applyAsInt(x, y));
            }
        }
        return this;
    }

    void add(int x, int y, int pixel) {
        int cell = cellOf[y] * columns + cellOf[x];
        light[cell] += pixel & 0xff;
        opacity[cell] += pixel >> 8;
    }

    void clear() {
        Arrays.fill(light, 0);
        Arrays.fill(opacity, 0);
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
