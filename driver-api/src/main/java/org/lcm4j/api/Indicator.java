package org.lcm4j.api;

/** What the static indicator of an older ST7565R shows. */
public enum Indicator {
    /** Nothing. */
    OFF,
    /** Blinks about once a second. */
    SLOW_BLINK,
    /** Blinks about twice a second. */
    FAST_BLINK,
    /** Stays on. */
    STEADY
}
