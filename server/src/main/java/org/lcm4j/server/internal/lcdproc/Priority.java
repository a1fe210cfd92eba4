package org.lcm4j.server.internal.lcdproc;

import java.util.Locale;

/** The classes of screens, lowest first. */
enum Priority {
    HIDDEN,
    BACKGROUND,
    INFO,
    FOREGROUND,
    ALERT,
    INPUT;

    /** Reads a name, or an older client's number, of which the lowest come first. */
    static Priority parse(String word) throws Refusal {
        int number = Words.number(word);
        if (number > 0) {
            return number <= 64 ? FOREGROUND : number < 192 ? INFO : BACKGROUND;
        }
        for (Priority priority : values()) {
            if (priority.name().toLowerCase(Locale.ROOT).equals(word)) {
                return priority;
            }
        }
        throw new Refusal("invalid argument at -priority");
    }

    boolean isAbove(Priority other) {
        return compareTo(other) > 0;
    }

    boolean rotates() {
        return this == INFO || this == FOREGROUND;
    }
}
