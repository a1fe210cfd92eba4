package org.lcm4j.graphics.internal.image;

import org.lcm4j.graphics.internal.image.Decoder.Raster;
import org.lcm4j.graphics.internal.image.Tones.Origin;

/** What a GIF has painted so far, in one byte a pixel: 0 is transparent, so black is kept as 1. */
final class GifScreen implements Raster {
    private final int width;
    private final int height;
    private final byte[] greys;

    /** A part of the screen. */
    record Area(int left, int top, int width, int height) {}

    GifScreen(int width, int height) {
        this.width = width;
        this.height = height;
        this.greys = new byte[width * height];
    }

    void paint(int x, int y, int grey) {
        if (x < width && y < height) {
            greys[y * width + x] = (byte) Math.max(1, grey);
        }
    }

    Area clip(Area area) {
        int left = Math.min(area.left, width);
        int top = Math.min(area.top, height);
        return new Area(left, top, Math.min(area.width, width - left), Math.min(area.height, height - top));
    }

    byte[] save(Area area) {
        byte[] saved = new byte[area.width * area.height];
        for (int y = 0; y < area.height; y++) {
            System.arraycopy(greys, (area.top + y) * width + area.left, saved, y * area.width, area.width);
        }
        return saved;
    }

    void restore(Area area, byte[] saved) {
        for (int y = 0; y < area.height; y++) {
            System.arraycopy(saved, y * area.width, greys, (area.top + y) * width + area.left, area.width);
        }
    }

    @Override
    public Tones tones() {
        Reducer reducer = new Reducer(width, height);
        int[] pixels = new int[width];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int grey = greys[y * width + x] & 0xff;
                pixels[x] = grey == 0 ? Pixels.CLEAR : Pixels.opaque(grey == 1 ? 0 : grey);
            }
            reducer.add(y, pixels);
        }
        return reducer.finish(Origin.LOSSLESS, ExifOrientation.UPRIGHT);
    }
}
