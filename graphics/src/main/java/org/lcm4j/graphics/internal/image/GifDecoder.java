package org.lcm4j.graphics.internal.image;

import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.lcm4j.graphics.internal.image.Decoder.Raster;
import org.lcm4j.graphics.internal.image.Tones.Origin;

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

    /** A part of the screen. */
    private record GifArea(int left, int top, int width, int height) {}

    private final PictureInput in;
    private final int width;
    private final int height;
    private final int[] globalPalette;
    private @Nullable GifScreen screen;
    private @Nullable GifArea disposed;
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
        GifArea area = new GifArea(in.littleEndian(2), in.littleEndian(2), in.littleEndian(2), in.littleEndian(2));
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

    private GifScreen prepareScreen(GifArea area) throws IOException {
        if (screen == null) {
            // Some writers leave the screen smaller than the first frame.
            int fullWidth = Math.max(width, area.left() + area.width());
            int fullHeight = Math.max(height, area.top() + area.height());
            in.checkSize(fullWidth, fullHeight, MAX_SCREEN_PIXELS);
            screen = new GifScreen(fullWidth, fullHeight, new byte[fullWidth * fullHeight]);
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

    private void paintRow(GifCodes codes, int[] palette, GifScreen target, GifArea area, int y) throws IOException {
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

    /** What a GIF has painted so far, in one byte a pixel: 0 is transparent, so black is kept as 1. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared or shared.
    private record GifScreen(int width, int height, byte[] greys) implements Raster {
        void paint(int x, int y, int grey) {
            if (x < width && y < height) {
                greys[y * width + x] = (byte) Math.max(1, grey);
            }
        }

        GifArea clip(GifArea area) {
            int left = Math.min(area.left, width);
            int top = Math.min(area.top, height);
            return new GifArea(left, top, Math.min(area.width, width - left), Math.min(area.height, height - top));
        }

        byte[] save(GifArea area) {
            byte[] saved = new byte[area.width * area.height];
            for (int y = 0; y < area.height; y++) {
                System.arraycopy(greys, (area.top + y) * width + area.left, saved, y * area.width, area.width);
            }
            return saved;
        }

        void restore(GifArea area, byte[] saved) {
            for (int y = 0; y < area.height; y++) {
                System.arraycopy(saved, y * area.width, greys, (area.top + y) * width + area.left, area.width);
            }
        }

        @Override
        public Tones tones() {
            Reducer reducer = new Reducer(width, height).addAll((x, y) -> {
                int grey = greys[y * width + x] & 0xff;
                return grey == 0 ? Pixels.CLEAR : Pixels.opaque(grey == 1 ? 0 : grey);
            });
            return reducer.finish(Origin.LOSSLESS, ExifOrientation.UPRIGHT);
        }
    }

    /** Unpacks the LZW codes of one GIF frame into palette indices. */
    private static final class GifCodes {
        private static final int MAX_BITS = 12;
        private static final int TABLE_SIZE = 1 << MAX_BITS;
        private static final int NONE = -1;

        private final PictureInput in;
        private final int rootBits;
        private final int clear;
        private final short[] prefixes;
        private final byte[] suffixes;
        private final byte[] pending;
        private int pendingCount;
        private int nextCode;
        private int previous = NONE;
        private byte firstOfPrevious;
        private int leftInBlock;
        private int bits;
        private int bitCount;

        GifCodes(PictureInput in, int pixels) throws IOException {
            this.in = in;
            rootBits = in.u8();
            if (rootBits < 1 || rootBits > 8) {
                throw in.damaged("its code size is " + rootBits);
            }
            clear = 1 << rootBits;
            nextCode = clear + 2;
            // Each code gives a pixel or more, so the tiny frames of a long animation need only tiny tables.
            prefixes = new short[Math.min(TABLE_SIZE, nextCode + pixels)];
            suffixes = new byte[prefixes.length];
            pending = new byte[prefixes.length + 1];
        }

        static void skipBlocks(PictureInput in) throws IOException {
            for (int size = in.u8(); size > 0; size = in.u8()) {
                in.skip(size);
            }
        }

        int nextIndex() throws IOException {
            while (pendingCount == 0) {
                int code = readCode();
                if (code == clear) {
                    nextCode = clear + 2;
                    previous = NONE;
                } else {
                    expand(code);
                }
            }
            return pending[--pendingCount] & 0xff;
        }

        /** Goes on to the end of the frame. */
        void finish() throws IOException {
            in.skip(leftInBlock);
            skipBlocks(in);
        }

        private void expand(int code) throws IOException {
            if (code == clear + 1 || code > nextCode || (code == nextCode && previous == NONE)) {
                throw in.damaged("its pixels cannot be unpacked");
            }
            int link = code;
            if (code == nextCode) {
                pending[pendingCount++] = firstOfPrevious;
                link = previous;
            }
            while (link > clear) {
                pending[pendingCount++] = suffixes[link];
                link = prefixes[link];
            }
            firstOfPrevious = (byte) link;
            pending[pendingCount++] = firstOfPrevious;
            if (previous != NONE && nextCode < TABLE_SIZE) {
                prefixes[nextCode] = (short) previous;
                suffixes[nextCode++] = firstOfPrevious;
            }
            previous = code;
        }

        private int readCode() throws IOException {
            int size =
                    previous == NONE ? rootBits + 1 : Math.min(MAX_BITS, 32 - Integer.numberOfLeadingZeros(nextCode));
            while (bitCount < size) {
                leftInBlock = leftInBlock == 0 ? in.u8() : leftInBlock;
                if (leftInBlock-- == 0) {
                    throw in.damaged("pixels are missing");
                }
                bits |= in.u8() << bitCount;
                bitCount += 8;
            }
            int code = bits & ((1 << size) - 1);
            bits >>>= size;
            bitCount -= size;
            return code;
        }
    }
}
