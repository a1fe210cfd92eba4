package org.lcm4j.graphics.internal.image;

/** How far an image's tones can be trusted. */
public enum Origin {
    /** Bits that say which dots are driven. */
    BITMAP,
    /** Exact tones. */
    LOSSLESS,
    /** Tones with ripples around every edge. */
    LOSSY
}
