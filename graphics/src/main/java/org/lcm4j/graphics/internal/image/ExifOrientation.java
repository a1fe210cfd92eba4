package org.lcm4j.graphics.internal.image;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** How stored pixels are turned for showing: mirrored, then transposed. In the order of EXIF's numbers. */
public enum ExifOrientation {
    UPRIGHT,
    MIRRORED,
    HALF_TURN,
    FLIPPED,
    TRANSPOSED,
    QUARTER_TURN,
    TRANSVERSE,
    THREE_QUARTER_TURN;

    private static final int EXIF_TAG = 0x112;
    private static final int ENTRY_SIZE = 12;

    /** Reads EXIF data from its TIFF header on. Editors often spoil it, which is no reason to refuse the pixels. */
    static ExifOrientation ofExif(byte[] bytes, int start) {
        ByteBuffer tiff = ByteBuffer.wrap(bytes, start, bytes.length - start).slice();
        if (tiff.limit() < 8) {
            return UPRIGHT;
        }
        tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int directory = tiff.getInt(4);
        if (directory < 0 || directory > tiff.limit() - 2) {
            return UPRIGHT;
        }
        int end = Math.min(tiff.limit(), directory + 2 + tiff.getChar(directory) * ENTRY_SIZE);
        for (int entry = directory + 2; entry + ENTRY_SIZE <= end; entry += ENTRY_SIZE) {
            int value = tiff.getChar(entry + 8);
            if (tiff.getChar(entry) == EXIF_TAG && value >= 1 && value <= 8) {
                return values()[value - 1];
            }
        }
        return UPRIGHT;
    }

    /** Returns the stored column of an upright pixel. */
    int column(int x, int y, int storedWidth) {
        boolean mirrored = this == MIRRORED || this == HALF_TURN || this == TRANSVERSE || this == THREE_QUARTER_TURN;
        int column = transposes() ? y : x;
        return mirrored ? storedWidth - 1 - column : column;
    }

    int row(int x, int y, int storedHeight) {
        boolean mirrored = this == FLIPPED || this == HALF_TURN || this == TRANSVERSE || this == QUARTER_TURN;
        int row = transposes() ? x : y;
        return mirrored ? storedHeight - 1 - row : row;
    }

    boolean transposes() {
        return compareTo(TRANSPOSED) >= 0;
    }
}
