package org.lcm4j.api.module;

/** The ratio between a graphic controller's drive levels, which the glass is made for. */
public enum Bias {
    /** 1/9. */
    ONE_NINTH,
    /** 1/7. */
    ONE_SEVENTH
}
