package org.lcm4j;

/** A timed message or an alert that has been shown. Thread-safe. */
@FunctionalInterface
public interface Message {
    /** Takes it off the glass, unless it has gone already. Other messages stay. */
    void dismiss();
}
