package org.lcm4j.splc780d.internal;

import static org.lcm4j.splc780d.internal.Instructions.EIGHT_BITS;
import static org.lcm4j.splc780d.internal.Instructions.INCREMENT;
import static org.lcm4j.splc780d.internal.Instructions.TWO_LINES;

import org.jspecify.annotations.Nullable;
import org.lcm4j.api.bus.Register;
import org.lcm4j.splc780d.internal.TimedBus.Execution;

/** Sets interface width, nibble phase, lines and entry mode, from any state, and leaves the picture showing. */
final class Handshake {
    private Handshake() {}

    static void perform(TimedBus bus, Layout layout, @Nullable Follower follower) {
        int lines = layout.hasTwoLines() ? TWO_LINES : 0;
        int eightBits = eightBits(layout);
        bus.recover();
        if (layout.isOled()) {
            findOledNibblePhase(bus, eightBits);
        } else {
            if (bus.isFourBit() && layout.hasTwoLines()) {
                widenKeepingTwoLines(bus, eightBits);
            }
            // The datasheet's initialisation by instruction.
            bus.strobe(Register.COMMAND, eightBits, Execution.LONG);
            bus.strobe(Register.COMMAND, eightBits, Execution.SHORT);
            bus.strobe(Register.COMMAND, eightBits, Execution.SHORT);
        }
        if (bus.isFourBit()) {
            bus.strobe(
                    Register.COMMAND,
                    Instructions.functionSet(lines),
                    layout.isOled() ? Execution.LONG : Execution.SHORT);
        }
        bus.write(Register.COMMAND, bus.isFourBit() ? Instructions.functionSet(lines) : eightBits);
        if (layout.isOled()) {
            bus.write(Register.COMMAND, Instructions.TEXT_MODE_POWER_ON);
        }
        if (follower != null) {
            follower.send(bus, eightBits);
        }
        bus.write(Register.COMMAND, Instructions.entryModeSet(INCREMENT));
        for (int command : layout.module().startUpCommands()) {
            bus.write(Register.COMMAND, command);
        }
    }

    /** Returns the Function Set for eight data lines, or for I2C. */
    static int eightBits(Layout layout) {
        return Instructions.functionSet(EIGHT_BITS | (layout.hasTwoLines() ? TWO_LINES : 0));
    }

    /**
     * After five zero nibbles a WS0010 takes the next as a low nibble, so the 2 that follows on four lines may complete a
     * Return Home. The usual 3 3 3 would choose a font that four bits forbid.
     */
    private static void findOledNibblePhase(TimedBus bus, int eightBits) {
        for (int i = 0; i < 5; i++) {
            bus.strobe(Register.COMMAND, 0, Execution.SHORT);
        }
        if (!bus.isFourBit()) {
            // In 4-bit mode their high nibbles complete 08 (display off) and make 38. In 8-bit mode, 80 is an address.
            bus.strobe(Register.COMMAND, 0x80, Execution.SHORT);
            bus.strobe(Register.COMMAND, eightBits, Execution.SHORT);
            bus.strobe(Register.COMMAND, 0x80, Execution.SHORT);
        }
    }

    /**
     * In 4-bit mode the datasheet's first two strobes make 33, which selects one line and blanks half the glass. The
     * nibbles 3 8, 3, 3 8 make 38 in either phase instead, and otherwise only move the address counter. From then on the
     * pull-ups of D0 to D3 keep two lines.
     */
    private static void widenKeepingTwoLines(TimedBus bus, int eightBits) {
        int lowNibble = (eightBits << 4) & 0xFF;
        // Out of phase, this one may complete a Return Home.
        bus.strobe(Register.COMMAND, eightBits, Execution.LONG);
        bus.strobe(Register.COMMAND, lowNibble, Execution.SHORT);
        bus.strobe(Register.COMMAND, eightBits, Execution.SHORT);
        bus.strobe(Register.COMMAND, eightBits, Execution.SHORT);
        bus.strobe(Register.COMMAND, lowNibble, Execution.SHORT);
    }
}
