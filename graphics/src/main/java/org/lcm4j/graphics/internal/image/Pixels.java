package org.lcm4j.graphics.internal.image;

/** A pixel is an int with its opacity in the second byte and its lightness, multiplied by that, in the first. */
public final class Pixels {
    static final int CLEAR = 0;
    static final int BLACK = 0xff00;
    static final int WHITE = 0xffff;

    private Pixels() {}

    /** Returns the pixel for a colour in the form 0xAARRGGBB. */
    public static int ofArgb(int argb) {
        return of(luma(argb >> 16 & 0xff, argb >> 8 & 0xff, argb & 0xff), argb >>> 24);
    }

    static int of(int grey, int opacity) {
        return opacity == 255 ? opaque(grey) : opacity << 8 | (grey * opacity + 127) / 255;
    }

    static int ofBit(int driven) {
        return driven == 1 ? BLACK : WHITE;
    }

    static int opaque(int grey) {
        return BLACK | grey;
    }

    // The weights of JPEG's Y, so that a picture looks the same in every format.
    static int luma(int red, int green, int blue) {
        return (77 * red + 150 * green + 29 * blue + 128) >> 8;
    }

    /** Returns one of the values of 1, 2, 4, 8 or 16 bits that are packed into a row, high bits first. */
    static int sample(byte[] row, int index, int bits) {
        if (bits == 8) {
            return row[index] & 0xff;
        }
        if (bits == 16) {
            return (row[2 * index] & 0xff) << 8 | (row[2 * index + 1] & 0xff);
        }
        int bit = index * bits;
        return row[bit >> 3] >> (8 - bits - (bit & 7)) & ((1 << bits) - 1);
    }

    /** Returns the pixel for grey, grey and opacity, RGB, or RGB and opacity, each from 0 to {@code max}. */
    static int ofSamples(int[] samples, int max) {
        int grey = samples.length < 3 ? samples[0] : luma(samples[0], samples[1], samples[2]);
        return of(toByte(grey, max), samples.length % 2 == 0 ? toByte(samples[samples.length - 1], max) : 255);
    }

    static int toByte(int value, int max) {
        return max == 255 ? value : (int) ((value * 255L + max / 2) / max);
    }
}
