package org.lcm4j.api.module;

import org.lcm4j.api.Polarity;

/** The kind of liquid-crystal cell, which decides how a driven dot looks. */
public enum Glass {
    /** Near-black dots on light grey. */
    FSTN_POSITIVE(Polarity.POSITIVE),
    /** Light dots on black. */
    FSTN_NEGATIVE(Polarity.NEGATIVE),
    /** Dark dots on yellow-green. */
    STN_YELLOW_GREEN(Polarity.POSITIVE),
    /** Light dots on blue. */
    STN_BLUE(Polarity.NEGATIVE);

    private final Polarity polarity;

    Glass(Polarity polarity) {
        this.polarity = polarity;
    }

    /** Returns whether a driven dot is dark or light. */
    public Polarity polarity() {
        return polarity;
    }
}
