package org.lcm4j.graphics.internal.image;

import java.io.IOException;
import java.util.Arrays;
import org.lcm4j.graphics.internal.image.Tones.Origin;

/** A Windows or OS/2 bitmap: with a palette, run-length coded, or in direct colour with optional bit masks. */
final class BmpReader {
    private static final int FILE_HEADER = 14;
    private static final int CORE_HEADER = 12;
    private static final int INFO_HEADER = 40;
    private static final int HEADER_WITH_ALPHA = 56;
    private static final int RLE8 = 1;
    private static final int RLE4 = 2;
    private static final int MASKS = 3;
    private static final int ALPHA_MASKS = 6;

    private final PictureInput in;
    private final int width;
    private final int height;
    private final boolean topDown;
    private final int depth;
    private final int[] palette = new int[256];
    private int[] masks;
    private int compression;

    BmpReader(PictureInput in) throws IOException {
        this.in = in;
        in.skip(10);
        int pixelsAt = in.littleEndian(4);
        int headerSize = in.littleEndian(4);
        boolean core = headerSize == CORE_HEADER;
        width = in.littleEndian(core ? 2 : 4);
        int signedHeight = in.littleEndian(core ? 2 : 4);
        topDown = signedHeight < 0;
        height = Math.abs(signedHeight);
        in.checkSize(width, height, Decoder.MAX_PIXELS);
        in.skip(2);
        depth = in.littleEndian(2);
        if (depth != 24 && (Integer.bitCount(depth) != 1 || depth > 32)) {
            throw in.unsupported("a BMP of " + depth + " bits a pixel");
        }
        masks = depth == 16 ? new int[] {0x7c00, 0x3e0, 0x1f} : new int[] {0xff0000, 0xff00, 0xff};
        int consumed = FILE_HEADER + (core ? CORE_HEADER : readRestOfHeader(headerSize));
        readPalette(pixelsAt - consumed, core ? 3 : 4);
    }

    /** Returns the header's size with any masks that follow it. */
    private int readRestOfHeader(int size) throws IOException {
        if (size < INFO_HEADER) {
            throw in.unsupported("a BMP with a header of " + size + " bytes");
        }
        compression = in.littleEndian(4);
        in.skip(20);
        int consumed = INFO_HEADER;
        if ((compression == MASKS || compression == ALPHA_MASKS) && depth > 8) {
            int[] given = new int[compression == ALPHA_MASKS || size >= HEADER_WITH_ALPHA ? 4 : 3];
            for (int i = 0; i < given.length; i++) {
                given[i] = in.littleEndian(4);
            }
            masks = given[given.length - 1] == 0 ? Arrays.copyOf(given, 3) : given;
            consumed += 4 * given.length;
        } else if (compression != 0 && !isRunLengthCoded()) {
            throw in.unsupported("a BMP with compression " + compression);
        }
        in.skip(Math.max(0, size - consumed));
        return Math.max(size, consumed);
    }

    private boolean isRunLengthCoded() {
        return (compression == RLE8 && depth == 8) || (compression == RLE4 && depth == 4);
    }

    private void readPalette(int room, int entrySize) throws IOException {
        int entries = Math.max(0, Math.min(palette.length, room / entrySize));
        if (entries == 0 && depth <= 8) {
            throw in.damaged("it has no palette");
        }
        Arrays.fill(palette, Pixels.BLACK);
        for (int i = 0; i < entries; i++) {
            palette[i] = Pixels.ofArgb(0xff000000 | in.littleEndian(entrySize));
        }
        in.skip(room - entries * entrySize);
    }

    Tones read() throws IOException {
        Reducer reducer = new Reducer(width, height);
        if (isRunLengthCoded()) {
            readRuns(reducer);
        } else {
            readRows(reducer);
        }
        return reducer.finish(Origin.LOSSLESS, topDown ? ExifOrientation.UPRIGHT : ExifOrientation.FLIPPED);
    }

    private void readRows(Reducer reducer) throws IOException {
        byte[] row = new byte[Reducer.ceilDiv(width * depth, 32) * 4];
        int[] pixels = new int[width];
        int[] samples = new int[masks.length];
        for (int y = 0; y < height; y++) {
            in.fill(row, row.length);
            for (int x = 0; x < width; x++) {
                pixels[x] = depth <= 8 ? palette[Pixels.sample(row, x, depth)] : directColour(row, x, samples);
            }
            reducer.add(y, pixels);
        }
    }

    private int directColour(byte[] row, int x, int[] samples) {
        int size = depth / 8;
        int value = 0;
        for (int i = size - 1; i >= 0; i--) {
            value = value << 8 | (row[x * size + i] & 0xff);
        }
        for (int i = 0; i < samples.length; i++) {
            int shift = Integer.numberOfTrailingZeros(masks[i]);
            int max = masks[i] >>> shift;
            samples[i] = max <= 0 ? 0 : Pixels.toByte(value >>> shift & max, max);
        }
        return Pixels.ofSamples(samples, 255);
    }

    private void readRuns(Reducer reducer) throws IOException {
        // Some writers code the padding of a row too.
        int[] pixels = new int[width + 8];
        int x = 0;
        int y = 0;
        while (y < height) {
            int count = in.u8();
            int code = in.u8();
            int rowsDown = 0;
            if (count > 0) {
                byte[] run = new byte[count];
                Arrays.fill(run, (byte) code);
                x = paint(pixels, x, run, count);
            } else if (code > 2) {
                x = paint(pixels, x, in.bytes(Reducer.ceilDiv(code * depth, 16) * 2), code);
            } else if (code == 2) {
                x = Math.min(x + in.u8(), pixels.length);
                rowsDown = in.u8();
            } else {
                x = 0;
                rowsDown = code == 0 ? 1 : height;
            }
            if (rowsDown > 0) {
                reducer.add(y, Arrays.copyOf(pixels, width));
                Arrays.fill(pixels, Pixels.CLEAR);
                y += rowsDown;
            }
        }
    }

    private int paint(int[] pixels, int x, byte[] indices, int count) throws IOException {
        if (x + count > pixels.length) {
            throw in.damaged("a run is longer than its row");
        }
        for (int i = 0; i < count; i++) {
            pixels[x + i] = palette[Pixels.sample(indices, i, depth)];
        }
        return x + count;
    }
}
