package org.lcm4j.graphics.image;

/** How shades become dots. */
public enum Dither {
    /** Line art gets crisp edges and keeps its thin lines and pale colours; a photograph gets Floyd-Steinberg. */
    AUTO,
    /** A cut at mid-grey. */
    THRESHOLD,
    /** Error diffusion that is true to every shade. */
    FLOYD_STEINBERG,
    /** Error diffusion with more contrast, and clean highlights and shadows. */
    ATKINSON,
    /** An 8x8 Bayer pattern, which stays still from one frame to the next. */
    ORDERED
}
