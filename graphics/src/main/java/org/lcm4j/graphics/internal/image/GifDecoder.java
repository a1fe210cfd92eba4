package org.lcm4j.graphics.internal.image;

import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.lcm4j.graphics.internal.image.Decoder.Raster;
import org.lcm4j.graphics.internal.image.GifScreen.Area;

/** The frames of a GIF, each painted over what the one before left behind, as a browser does. */
final class GifDecoder implements Decoder {
    // Frames build on each other, so a GIF is held at its full size, and up to twice.
    private static final int MAX_SCREEN_PIXELS = 16_000_000;
    private static final int MAX_FRAMES = 100_000;
    private static final int EXTENSION = 0x21;
    private static final int IMAGE = 0x2c;
    private static final int TRAILER = 0x3b;
    private static final int GRAPHIC_CONTROL = 0xf9;
    private static final int TO_BACKGROUND = 2;
    private static final int TO_PREVIOUS = 3;
    private static final int OPAQUE = -1;
    private static final int[] INTERLACED_TOPS = {0, 4, 2, 1};
    private static final int[] INTERLACED_STEPS = {8, 8, 4, 2};

    private final PictureInput in;
    private final int width;
    private final int height;
    private final int[] globalPalette;
    private @Nullable GifScreen screen;
    private @Nullable Area disposed;
    private byte[] underneath = {};
    private int frames;
    private int disposal;
    private int transparentIndex;
    private int hundredths;

    GifDecoder(PictureInput in) throws IOException {
        this.in = in;
        in.skip(6);
        width = in.littleEndian(2);
        height = in.littleEndian(2);
        int flags = in.u8();
        in.skip(2);
        in.checkSize(Math.max(1, width), Math.max(1, height), MAX_SCREEN_PIXELS);
        globalPalette = readPalette(flags, new int[0]);
    }

    @Override
    public @Nullable Raster next() throws IOException {
        disposal = 0;
        transparentIndex = OPAQUE;
        hundredths = 0;
        while (in.peek(0) != TRAILER) {
            int block = in.u8();
            if (block == IMAGE) {
                return readFrame();
            } else if (block == EXTENSION) {
                readExtension();
            } else if (block != 0) {
                throw in.damaged("a block is unknown");
            }
        }
        if (frames == 0) {
            throw in.damaged("it has no frames");
        }
        return null;
    }

    // Browsers show a frame that asks for under 20 ms for 100 ms, and GIFs are made to look right in them.
    @Override
    public Duration delay() {
        return Duration.ofMillis(hundredths < 2 ? 100 : hundredths * 10L);
    }

    private void readExtension() throws IOException {
        if (in.u8() == GRAPHIC_CONTROL && in.peek(0) == 4) {
            in.skip(1);
            int flags = in.u8();
            hundredths = in.littleEndian(2);
            int index = in.u8();
            disposal = flags >> 2 & 7;
            transparentIndex = (flags & 1) == 0 ? OPAQUE : index;
        }
        GifCodes.skipBlocks(in);
    }

    private GifScreen readFrame() throws IOException {
        if (++frames > MAX_FRAMES) {
            throw in.problem("has more than " + MAX_FRAMES + " frames; shorten it");
        }
        Area area = new Area(in.littleEndian(2), in.littleEndian(2), in.littleEndian(2), in.littleEndian(2));
        in.checkSize(area.width(), area.height(), MAX_SCREEN_PIXELS);
        int flags = in.u8();
        int[] palette = readPalette(flags, globalPalette);
        GifScreen target = prepareScreen(area);
        GifCodes codes = new GifCodes(in, area.width() * area.height());
        boolean interlaced = (flags & 0x40) != 0;
        for (int pass = 0; pass < (interlaced ? INTERLACED_TOPS.length : 1); pass++) {
            for (int y = INTERLACED_TOPS[pass]; y < area.height(); y += interlaced ? INTERLACED_STEPS[pass] : 1) {
                paintRow(codes, palette, target, area, y);
            }
        }
        codes.finish();
        return target;
    }

    private GifScreen prepareScreen(Area area) throws IOException {
        if (screen == null) {
            // Some writers leave the screen smaller than the first frame.
            int fullWidth = Math.max(width, area.left() + area.width());
            int fullHeight = Math.max(height, area.top() + area.height());
            in.checkSize(fullWidth, fullHeight, MAX_SCREEN_PIXELS);
            screen = new GifScreen(fullWidth, fullHeight);
        }
        if (disposed != null) {
            screen.restore(disposed, underneath);
        }
        // Let go before allocating: two of these and the screen would not fit a small heap.
        underneath = new byte[0];
        disposed = disposal == TO_BACKGROUND || disposal == TO_PREVIOUS ? screen.clip(area) : null;
        if (disposed != null) {
            underneath =
                    disposal == TO_PREVIOUS ? screen.save(disposed) : new byte[disposed.width() * disposed.height()];
        }
        return screen;
    }

    private void paintRow(GifCodes codes, int[] palette, GifScreen target, Area area, int y) throws IOException {
        for (int x = 0; x < area.width(); x++) {
            int index = codes.nextIndex();
            if (index == transparentIndex) {
                continue;
            }
            if (index >= palette.length) {
                throw in.damaged("a colour is not in its palette");
            }
            target.paint(area.left() + x, area.top() + y, palette[index]);
        }
    }

    private int[] readPalette(int flags, int[] otherwise) throws IOException {
        if ((flags & 0x80) == 0) {
            return otherwise;
        }
        int[] greys = new int[2 << (flags & 7)];
        for (int i = 0; i < greys.length; i++) {
            greys[i] = Pixels.luma(in.u8(), in.u8(), in.u8());
        }
        return greys;
    }
}
