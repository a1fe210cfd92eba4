package org.lcm4j.graphics.internal.image;

/** A decoded image, which becomes tones only if they are needed. */
public interface Raster {
    Tones tones();
}
