package org.lcm4j.graphics.internal.image;

import java.io.IOException;

/** The coded bits of a JPEG's scans, and the markers between them. */
final class JpegBits {
    static final int FIRST_RESTART = 0xd0;

    // Webcams pad a scan by a few bytes. More than that is data which decoding went astray in.
    private static final int MAX_PADDING = 16;
    private static final int NONE = 0;

    private final PictureInput in;
    private long bits;
    private int count;
    private int marker = NONE;

    JpegBits(PictureInput in) {
        this.in = in;
    }

    /** Returns the next 16 bits without taking them, with zeros beyond the end of the scan. */
    int peek() throws IOException {
        if (count < 16) {
            while (count <= 48 && marker == NONE) {
                load();
            }
        }
        return (int) (count >= 16 ? bits >>> (count - 16) : bits << (16 - count)) & 0xffff;
    }

    void drop(int length) throws IOException {
        count -= length;
        if (count < 0) {
            throw in.damaged("pixels are missing");
        }
    }

    int unsigned(int length) throws IOException {
        int value = peek() >> (16 - length);
        drop(length);
        return value;
    }

    int signed(int length) throws IOException {
        int value = unsigned(length);
        return length == 0 || value >> (length - 1) == 1 ? value : value + 1 - (1 << length);
    }

    /** Takes the marker that is due. */
    int nextMarker() throws IOException {
        int padding = 0;
        while (marker == NONE) {
            count = 0;
            load();
            if ((bits & 0xff) != 0 && ++padding > MAX_PADDING) {
                throw garbled();
            }
        }
        int found = marker;
        marker = NONE;
        count = 0;
        return found;
    }

    /** Goes on to the marker that ends this scan. */
    void skipScan() throws IOException {
        while (marker == NONE || (marker & ~7) == FIRST_RESTART) {
            marker = NONE;
            count = 0;
            load();
        }
    }

    IOException garbled() {
        return in.damaged("its pixels cannot be unpacked");
    }

    private void load() throws IOException {
        int next = in.u8();
        if (next == 0xff) {
            do {
                marker = in.u8();
            } while (marker == 0xff);
        }
        if (marker == NONE) {
            bits = bits << 8 | next;
            count += 8;
        }
    }
}
