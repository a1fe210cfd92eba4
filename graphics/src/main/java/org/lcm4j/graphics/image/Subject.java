package org.lcm4j.graphics.image;

/** What a picture shows, which decides its default dither and how it appears on negative glass. */
public enum Subject {
    /** Judged from the picture: a few flat colours are line art, shading is a photograph, and a QR code stays one that scans. */
    AUTO,
    /** Like text: on negative glass the figure is light on dark. */
    LINE_ART,
    /** Light stays light on any glass. */
    PHOTOGRAPH
}
