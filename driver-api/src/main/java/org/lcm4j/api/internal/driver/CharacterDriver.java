package org.lcm4j.api.internal.driver;

import java.util.Set;
import org.lcm4j.api.TextScreen;

/** A controller of character cells. Until it is given a picture, by {@link #powerUp} or {@link #show}, it keeps the RAM. */
public interface CharacterDriver extends Driver {
    /**
     * Sends what differs from the last screen, which must have the module's size and is not kept. On a new driver, and
     * after a failure, this is a {@link #repair}.
     */
    void show(TextScreen screen);

    /**
     * Moves the picture to so many cells left of its place, or right if negative. Each of the controller's lines is a
     * ring of 40 cells (80 if there is only one, and 64 on a WS0010), so on four rows the first and third run into each other.
     */
    void shift(int cells);

    /** Returns what the RAM holds, without shift or cursor; an {@link IllegalStateException} unless {@link #canRead}. */
    TextScreen readBack();

    /**
     * Writes a byte to the RAM and returns what reads back; an {@link IllegalStateException} unless {@link #canRead}. It
     * spoils the picture, so a {@link #repair} should follow. A 4-bit bus carries only the byte's high half.
     */
    int echo(int value);

    /** Returns how many backlight switches the bus has: none, one, or red, green and blue. */
    int lights();

    /** Lights those whose bits are set, the first in bit 0, and leaves the picture alone. All are lit until then. */
    void switchLights(int lit);

    /** Returns the names of the backpack's keys that are down now. */
    Set<String> pressedKeys();
}
