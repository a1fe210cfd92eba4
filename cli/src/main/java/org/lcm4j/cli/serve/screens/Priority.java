package org.lcm4j.cli.serve.screens;

/** The classes of screens, lowest first. Pages are of {@link #INFO}. */
public enum Priority {
    HIDDEN,
    BACKGROUND,
    INFO,
    FOREGROUND,
    ALERT,
    INPUT;

    boolean isAbove(Priority other) {
        return compareTo(other) > 0;
    }

    boolean rotates() {
        return this == INFO || this == FOREGROUND;
    }
}
