package org.lcm4j.api;

/** How a driven dot looks. */
public enum Polarity {
    /** Dark on a light background. */
    POSITIVE,
    /** Light on a dark background. */
    NEGATIVE
}
