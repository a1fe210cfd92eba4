package org.lcm4j.cli.serve.lcdproc;

import org.jspecify.annotations.Nullable;

/** A command that gets {@code huh?} for an answer. Clients match on LCDd's words, so those are kept. */
final class CommandRefused extends Exception {
    CommandRefused(String reason) {
        super(reason, null, false, false);
    }

    static void unless(boolean condition, String reason) throws CommandRefused {
        if (!condition) {
            throw new CommandRefused(reason);
        }
    }

    static <T> T ifAbsent(@Nullable T found, String reason) throws CommandRefused {
        if (found == null) {
            throw new CommandRefused(reason);
        }
        return found;
    }
}
