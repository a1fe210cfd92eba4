package org.lcm4j.api.wiring;

import java.util.List;

/** The I2C chips that drive a module's RGB backlight. Later versions may add more. */
public enum BacklightChip {
    /** Whichever answers: the Grove v5's SGM31323, or the PCA9633 of an older Grove or of a Waveshare. */
    GROVE,
    /** The GFX HAT's SN3218. */
    SN3218;

    /** Returns the addresses at which it may be, in the order in which they are tried. */
    public List<Integer> addresses() {
        return this == GROVE ? List.of(0x30, 0x62, 0x60) : List.of(0x54);
    }
}
