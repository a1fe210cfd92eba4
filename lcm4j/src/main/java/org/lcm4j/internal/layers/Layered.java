package org.lcm4j.internal.layers;

/** A display that has layers, as every one that the library opens or connects to does. */
public interface Layered {
    Layers layers();
}
