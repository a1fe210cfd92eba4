package org.lcm4j.api.internal;

import java.util.Set;

/** What a bus over a port expander has beside the module's lines. */
public interface BackpackControls {
    /** Returns how many backlight switches there are: none, one, or red, green and blue. */
    int lights();

    /** Lights the switches whose bits are set, the first in bit 0. All are lit until this is called. */
    void switchLights(int lit);

    /** Returns the names of the keys that are down now. */
    Set<String> pressedKeys();
}
