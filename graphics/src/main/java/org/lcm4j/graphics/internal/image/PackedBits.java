package org.lcm4j.graphics.internal.image;

import org.lcm4j.api.Framebuffer;
import org.lcm4j.graphics.internal.image.Decoder.Raster;
import org.lcm4j.graphics.internal.image.Tones.Origin;

/** A small PBM image as it was stored, so that a frame of the display's own size needs no arithmetic. */
public final class PackedBits implements Raster {
    static final int MAX_PIXELS = 1 << 20;

    private final int width;
    private final int height;
    private final byte[] rows;

    PackedBits(int width, int height, byte[] rows) {
        this.width = width;
        this.height = height;
        this.rows = rows;
    }

    public boolean hasSize(int otherWidth, int otherHeight) {
        return width == otherWidth && height == otherHeight;
    }

    public Framebuffer dots() {
        Framebuffer dots = new Framebuffer(width, height);
        int stride = rows.length / height;
        for (int top = 0; top < height; top += Long.SIZE) {
            for (int x = 0; x < width; x++) {
                long strip = 0;
                for (int y = Math.min(height, top + Long.SIZE) - 1; y >= top; y--) {
                    strip = strip << 1 | (rows[y * stride + (x >> 3)] >> (~x & 7) & 1);
                }
                dots.setStrip(x, top, -1, strip);
            }
        }
        return dots;
    }

    @Override
    public Tones tones() {
        Reducer reducer = new Reducer(width, height);
        int[] pixels = new int[width];
        for (int y = 0; y < height; y++) {
            unpack(rows, y * (rows.length / height), pixels);
            reducer.add(y, pixels);
        }
        return reducer.finish(Origin.BITMAP, ExifOrientation.UPRIGHT);
    }

    static void unpack(byte[] bits, int offset, int[] pixels) {
        for (int x = 0; x < pixels.length; x++) {
            pixels[x] = Pixels.sample(bits, offset * 8 + x, 1) == 1 ? Pixels.BLACK : Pixels.WHITE;
        }
    }
}
