package org.lcm4j.server.internal.lcdproc;

import org.jspecify.annotations.Nullable;

/** A command that gets {@code huh?} for an answer. Clients match on LCDd's words, so those are kept. */
final class Refusal extends Exception {
    Refusal(String reason) {
        super(reason, null, false, false);
    }

    static void unless(boolean condition, String reason) throws Refusal {
        if (!condition) {
            throw new Refusal(reason);
        }
    }

    static <T> T ifAbsent(@Nullable T found, String reason) throws Refusal {
        if (found == null) {
            throw new Refusal(reason);
        }
        return found;
    }
}
