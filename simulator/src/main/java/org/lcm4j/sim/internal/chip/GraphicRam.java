package org.lcm4j.sim.internal.chip;

import java.util.SplittableRandom;

/** The ST7565's display RAM, with its address counters and its read latch. */
final class GraphicRam {
    static final int COLUMNS = 132;
    static final int ICON_PAGE = 8;
    static final int HIGH_NIBBLE = 0xF0;
    static final int LOW_NIBBLE = 0x0F;

    final ChipRegister page = new ChipRegister("page", 4, 0);
    final ChipRegister column = new ChipRegister("column", 8, 0);
    final ChipRegister modifying = new ChipRegister("read-modify-write", 1, 0);
    private final long[] lines = new long[COLUMNS];
    private final boolean[] icons = new boolean[COLUMNS];
    private final Monitor monitor;
    private int columnBitsSent;
    private int modifyFrom;
    private int busHolder;

    GraphicRam(Monitor monitor) {
        this.monitor = monitor;
    }

    /** Returns a column's 64 lines, line 0 in bit 0. */
    long lines(int at) {
        return lines[at];
    }

    boolean icon(int at) {
        return icons[at];
    }

    void scramble(SplittableRandom random) {
        for (int i = 0; i < COLUMNS; i++) {
            lines[i] = random.nextLong();
            icons[i] = random.nextBoolean();
        }
        busHolder = random.nextInt(256);
    }

    void flip(int at, int line) {
        lines[at] ^= 1L << line;
    }

    void resetAddress() {
        page.reset();
        column.reset();
        modifying.reset();
        columnBitsSent = 0;
    }

    void setColumn(int nibble, int bits) {
        if (modifying.isSet()) {
            monitor.undefined("column", "the column was set during read-modify-write");
        }
        column.value = (column.value & ~nibble) | (bits & nibble);
        columnBitsSent |= nibble;
    }

    void beginModify() {
        modifying.value = 1;
        modifyFrom = column.value;
    }

    void endModify() {
        if (modifying.isSet()) {
            column.value = modifyFrom;
            modifying.reset();
        }
    }

    void write(int value) {
        busHolder = value;
        if (!isAddressed()) {
            return;
        }
        if (page.value == ICON_PAGE) {
            icons[column.value] = (value & 1) != 0;
        } else {
            int shift = 8 * page.value;
            lines[column.value] = (lines[column.value] & ~(0xFFL << shift)) | ((long) value << shift);
        }
        column.value++;
    }

    // A read returns what the one before it fetched, so the last column is read with the counter already past it.
    int read() {
        int held = busHolder;
        if (column.value != COLUMNS && isAddressed()) {
            busHolder = page.value == ICON_PAGE
                    ? (icons[column.value] ? 1 : 0)
                    : (int) (lines[column.value] >>> (8 * page.value)) & 0xFF;
            column.value += modifying.isSet() ? 0 : 1;
        }
        return held;
    }

    private boolean isAddressed() {
        if (columnBitsSent == HIGH_NIBBLE || columnBitsSent == LOW_NIBBLE) {
            monitor.undefined("column", "only one half of the column address was sent");
        }
        columnBitsSent = 0;
        if (column.value >= COLUMNS) {
            monitor.undefined("column", "RAM was used at column " + column.value + ", and ends at 131");
            return false;
        }
        if (page.value > ICON_PAGE) {
            monitor.undefined("page", "RAM was used at page " + page.value + ", and ends at 8");
            return false;
        }
        return true;
    }
}
