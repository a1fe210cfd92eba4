package org.lcm4j.keys;

import java.util.Objects;

/**
 * Something that happened to a key.
 *
 * @param key which key it was
 * @param kind what happened
 */
public record KeyEvent(Key key, Kind kind) {
    /** What can happen to a key. */
    public enum Kind {
        /** It went down. */
        PRESS,
        /** An arrow or volume key is still held: ten times a second, after half a second. */
        REPEAT,
        /** It has been held for a second, or for the time that is set. This comes once. */
        LONG_PRESS,
        /** It came up. A knob's detent is released at once. */
        RELEASE
    }

    /** Refuses null. */
    public KeyEvent {
        Objects.requireNonNull(key);
        Objects.requireNonNull(kind);
    }

    /** Returns whether this is a press or a repeat, which are what a keyboard would type. */
    public boolean isStroke() {
        return kind == Kind.PRESS || kind == Kind.REPEAT;
    }
}
