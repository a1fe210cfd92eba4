package org.lcm4j.internal.layers;

/** Where a layer lies, from the bottom up. Within a level, the newest layer is on top. */
public enum LayerLevel {
    /** The picture, which is always there. */
    PICTURE,
    /** An LCDproc screen. It gives way for 4 seconds after the picture has been drawn on. */
    SCREEN,
    /** An LCDproc screen that does not give way. */
    ALERT,
    MESSAGE,
    MENU
}
