package org.lcm4j.graphics.internal.image;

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

    static ExifOrientation of(int number) {
        return number >= 1 && number <= values().length ? values()[number - 1] : UPRIGHT;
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
