package org.lcm4j.graphics.internal.image;

/** A pixel is an int with its opacity in the second byte and its lightness, multiplied by that, in the first. */
public final class Pixels {
    static final int CLEAR = 0;
    private static final int BLACK = 0xff00;
    private static final int WHITE = 0xffff;

    private Pixels() {}

    /** Returns the pixel for a colour in the form 0xAARRGGBB. */
    public static int ofArgb(int argb) {
        return of(luma(argb >> 16 & 0xff, argb >> 8 & 0xff, argb & 0xff), argb >>> 24);
    }

    private static int of(int grey, int opacity) {
        return opacity == 255 ? opaque(grey) : opacity << 8 | (grey * opacity + 127) / 255;
    }

    static int ofBit(int driven) {
        return driven == 1 ? BLACK : WHITE;
    }

    static int opaque(int grey) {
        return BLACK | grey;
    }

    // The weights of JPEG's Y, so that a picture looks the same in every format.
    private static int luma(int red, int green, int blue) {
        return (77 * red + 150 * green + 29 * blue + 128) >> 8;
    }

    /** Returns the pixel for cyan, magenta, yellow and black, each from 0 to {@code max}. */
    static int ofInks(int[] inks, int max) {
        return opaque((255 - toByte(luma(inks[0], inks[1], inks[2]), max)) * (255 - toByte(inks[3], max)) / 255);
    }

    /** Returns the pixel for grey, grey and opacity, RGB, or RGB and opacity, each from 0 to {@code max}. */
    static int ofSamples(int[] samples, int max) {
        int grey = samples.length < 3 ? samples[0] : luma(samples[0], samples[1], samples[2]);
        return of(toByte(grey, max), samples.length % 2 == 0 ? toByte(samples[samples.length - 1], max) : 255);
    }

    private static int toByte(int value, int max) {
        return max == 255 ? value : (int) ((value * 255L + max / 2) / max);
    }
}
