package org.lcm4j.splc780d.internal;

import org.lcm4j.api.internal.Checks;

/** The instruction set, under the datasheet's names. Options are ORed together; any that does not belong is refused. */
final class Instructions {
    static final int CLEAR_DISPLAY = 0x01;
    static final int RETURN_HOME = 0x02;

    // The WS0010's Mode/Power instruction, with G/C = 0 and PWR = 1.
    static final int TEXT_MODE_POWER_ON = 0x17;

    // Entry Mode Set
    static final int INCREMENT = 0x02;
    static final int SHIFT_ON_WRITE = 0x01;

    // Display On/Off Control
    static final int DISPLAY_ON = 0x04;
    static final int CURSOR_ON = 0x02;
    static final int BLINK_ON = 0x01;

    // Cursor or Display Shift
    static final int WHOLE_DISPLAY = 0x08;
    static final int RIGHTWARDS = 0x04;

    // Function Set
    static final int EIGHT_BITS = 0x10;
    static final int TWO_LINES = 0x08;
    static final int TALL_FONT = 0x04;
    // Only on the ST7032.
    static final int SECOND_TABLE = 0x01;

    private Instructions() {}

    static int entryModeSet(int options) {
        return 0x04 | only("Entry Mode Set", options, INCREMENT | SHIFT_ON_WRITE);
    }

    static int displayControl(int options) {
        return 0x08 | only("Display On/Off Control", options, DISPLAY_ON | CURSOR_ON | BLINK_ON);
    }

    static int cursorOrDisplayShift(int options) {
        return 0x10 | only("Cursor or Display Shift", options, WHOLE_DISPLAY | RIGHTWARDS);
    }

    static int functionSet(int options) {
        return 0x20 | only("Function Set", options, EIGHT_BITS | TWO_LINES | TALL_FONT);
    }

    static int setCgramAddress(int address) {
        return 0x40 | Checks.range("a CGRAM address", address, 0, 0x3F);
    }

    static int setDdramAddress(int address) {
        return 0x80 | Checks.range("a DDRAM address", address, 0, 0x67);
    }

    private static int only(String instruction, int options, int allowed) {
        if ((options & ~allowed) != 0) {
            throw new IllegalArgumentException(
                    "the instruction " + instruction + " has no option 0x" + Integer.toHexString(options & ~allowed));
        }
        return options;
    }
}
