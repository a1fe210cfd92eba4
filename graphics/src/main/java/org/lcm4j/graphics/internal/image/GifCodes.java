package org.lcm4j.graphics.internal.image;

import java.io.IOException;

/** Unpacks the LZW codes of one GIF frame into palette indices. */
final class GifCodes {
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
        int size = previous == NONE ? rootBits + 1 : Math.min(MAX_BITS, 32 - Integer.numberOfLeadingZeros(nextCode));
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
