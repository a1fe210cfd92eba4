package org.lcm4j.graphics.image;

/** What a picture shows, which decides its default dither and how a transparent one appears on negative glass. */
public enum Subject {
    /** Judged from the picture: a few flat colours are line art, shading is a photograph, and a QR code stays one that scans. */
    AUTO,
    /** Crisp. On a transparent ground the figure is driven, as text is. */
    LINE_ART,
    /** Dithered. Light stays light on any glass. */
    PHOTOGRAPH
}
