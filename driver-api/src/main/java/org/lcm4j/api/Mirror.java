package org.lcm4j.api;

/** How the picture is reflected, before it is turned. */
public enum Mirror {
    /** Not at all. */
    NONE,
    /** Left and right change places. */
    HORIZONTAL,
    /** Top and bottom change places. */
    VERTICAL
}
