package org.lcm4j.cli.serve.lcdproc;

import java.time.Duration;

/** What LCDproc's clients may take of the server. */
final class ClientLimits {
    static final int CLIENTS = 64;
    static final int LINE_BYTES = 8192;
    static final int WORDS = 39;
    static final int ID_BYTES = 128;
    static final int SCREENS_A_CLIENT = 32;
    static final int WIDGETS_A_CLIENT = 512;
    static final int MENU_ITEMS_A_CLIENT = 256;
    static final int KEYS_A_CLIENT = 128;
    static final int CHARACTERS_A_CLIENT = 32_768;
    static final Duration STALL = Duration.ofSeconds(10);

    private ClientLimits() {}

    static void check(int wanted, int limit, String what) throws CommandRefused {
        if (wanted > limit) {
            throw new CommandRefused("Too many " + what + " (the limit is " + limit + ")");
        }
    }

    static String id(String id) throws CommandRefused {
        check(id.length(), ID_BYTES, "bytes in an id");
        return id;
    }
}
