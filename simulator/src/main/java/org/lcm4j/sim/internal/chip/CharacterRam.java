package org.lcm4j.sim.internal.chip;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.lcm4j.api.Glyph;

/** A character controller's DDRAM and CGRAM, with the address counter that they share and the display shift. */
final class CharacterRam {
    static final int SECOND_LINE = 0x40;

    final ChipRegister address = new ChipRegister("address", 7, 0);
    final ChipRegister inCgram = new ChipRegister("cgram", 1, 0);
    final ChipRegister twoLines = new ChipRegister("two-lines", 1, 0);
    final ChipRegister shift = new ChipRegister("display-shift", 7, 0);
    private final byte[] codes = new byte[128];
    private final byte[] patterns = new byte[64];
    private final Monitor monitor;
    private final int lineCells;

    CharacterRam(Monitor monitor, int lineCells) {
        this.lineCells = lineCells;
        this.monitor = monitor;
    }

    void scramble(SplittableRandom random) {
        random.nextBytes(codes);
        random.nextBytes(patterns);
    }

    void clear() {
        Arrays.fill(codes, (byte) ' ');
    }

    void home() {
        address.reset();
        inCgram.reset();
        shift.reset();
    }

    int code(int at) {
        return codes[at] & 0xFF;
    }

    Glyph pattern(int slot) {
        int[] rows = new int[Glyph.HEIGHT];
        for (int y = 0; y < rows.length; y++) {
            rows[y] = patterns[slot * 8 + y] & 0x1F;
        }
        return Glyph.of(rows);
    }

    void flipCode(int at, int bit) {
        codes[at] ^= (byte) (1 << bit);
    }

    void flipPattern(int at, int bit) {
        patterns[at] ^= (byte) (1 << bit);
    }

    void write(int value) {
        if (inCgram.isSet()) {
            patterns[address.value % patterns.length] = (byte) value;
        } else if (isCell()) {
            codes[address.value] = (byte) value;
        }
    }

    int read() {
        if (inCgram.isSet()) {
            return patterns[address.value % patterns.length] & 0xFF;
        }
        return isCell() ? code(address.value) : 0;
    }

    /** Moves the counter by 1 or -1, over the gap between the lines. */
    void step(int by) {
        int at = address.value;
        if (inCgram.isSet()) {
            address.value = Math.floorMod(at + by, patterns.length);
        } else if (twoLines.isSet()) {
            int cell = Math.floorMod(at / SECOND_LINE * lineCells + at % SECOND_LINE + by, 2 * lineCells);
            address.value = cell / lineCells * SECOND_LINE + cell % lineCells;
        } else {
            address.value = Math.floorMod(at + by, 2 * lineCells);
        }
    }

    /** Moves the text to the left by 1 or -1. */
    void shiftLeft(int by) {
        shift.value = Math.floorMod(shift.value + by, twoLines.isSet() ? lineCells : 2 * lineCells);
    }

    int addressOnTwoLines(int line, int position) {
        return line * SECOND_LINE + (position + shift.value) % lineCells;
    }

    int addressOnOneLine(int position) {
        return (position + shift.value) % (2 * lineCells);
    }

    private boolean isCell() {
        boolean exists = twoLines.isSet() ? address.value % SECOND_LINE < lineCells : address.value < 2 * lineCells;
        if (!exists) {
            monitor.undefined("AC", "DDRAM has no address " + Monitor.hex(address.value));
        }
        return exists;
    }
}
