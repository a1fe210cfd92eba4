package org.lcm4j.splc780d.internal;

import static org.lcm4j.splc780d.internal.Layout.CELLS;

import java.util.Arrays;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.bus.Register;
import org.lcm4j.splc780d.internal.TimedBus.Execution;

/** The controller's DDRAM, CGRAM and address counter: what they are believed to hold, and the fewest writes to change it. */
final class Ram {
    static final int UNKNOWN = -1;
    private static final int ADDRESSES = 128;
    private static final int ROW_MASK = (1 << Glyph.WIDTH) - 1;

    private final TimedBus bus;
    private final Layout layout;
    private final int[] codes = new int[CELLS];
    private final boolean[] doubted = new boolean[CELLS];
    private final long[] slots = new long[Slots.COUNT];
    // The counter points into one of the two memories, or nowhere known.
    private int position = UNKNOWN;
    private int cgramAddress = UNKNOWN;

    Ram(TimedBus bus, Layout layout) {
        this.bus = bus;
        this.layout = layout;
        forget();
    }

    void forget() {
        forgetCounter();
        Arrays.fill(codes, UNKNOWN);
        Arrays.fill(slots, Slots.EMPTY);
    }

    int code(int position) {
        return codes[position];
    }

    long slotDots(int slot) {
        return slots[slot];
    }

    void forgetCounter() {
        position = UNKNOWN;
        cgramAddress = UNKNOWN;
    }

    void forgetSlot(int slot) {
        slots[slot] = Slots.EMPTY;
    }

    /** Has the next {@link #update} write every cell. */
    void doubtCells() {
        Arrays.fill(doubted, true);
    }

    void clear() {
        bus.write(Register.COMMAND, Instructions.CLEAR_DISPLAY);
        Arrays.fill(codes, ' ');
        Arrays.fill(doubted, false);
        Arrays.fill(slots, Slots.EMPTY);
        counterAt(0);
    }

    /** Also undoes the display shift. */
    void home() {
        bus.write(Register.COMMAND, Instructions.RETURN_HOME);
        counterAt(0);
    }

    /**
     * Writes the cells that differ. Each run of them costs one address, except a run that starts at the counter; and the
     * run that ends at the cursor, if there is one, goes last, which saves addressing that.
     */
    void update(int[] wanted, int cursor) {
        int start = Math.max(position, 0);
        if (cursor != EncodedScreen.NO_CURSOR) {
            if (position != UNKNOWN && !differs(wanted, (position + CELLS - 1) % CELLS)) {
                while (position != UNKNOWN && differs(wanted, position)) {
                    write(position, wanted[position]);
                }
            }
            start = cursor;
        }
        for (int i = 0; i < CELLS; i++) {
            int cell = (start + i) % CELLS;
            // Writing over a gap of one costs the same as an address, and spares two changes of RS.
            boolean bridges = cell == position && i < CELLS - 1 && differs(wanted, (cell + 1) % CELLS);
            if (bridges || differs(wanted, cell)) {
                write(cell, wanted[cell]);
            }
        }
    }

    void write(int cell, int code) {
        moveTo(cell);
        bus.write(Register.DATA, code);
        codes[cell] = code;
        doubted[cell] = false;
        counterAt(layout.after(cell));
    }

    /** Blanks the cells that have no position, before a shift brings them into view. */
    void blankSpareCells() {
        int spare = layout.ringLength() - layout.lineLength();
        for (int line = 0; spare > 0 && line < CELLS; line += layout.lineLength()) {
            forgetCounter();
            bus.write(Register.COMMAND, Instructions.setDdramAddress(layout.address(line)) + layout.lineLength());
            for (int i = 0; i < spare; i++) {
                bus.write(Register.DATA, ' ');
            }
        }
    }

    void moveTo(int cell) {
        if (cell != position) {
            bus.write(Register.COMMAND, Instructions.setDdramAddress(layout.address(cell)));
            counterAt(cell);
        }
    }

    void load(int slot, long dots) {
        int address = slot * Glyph.HEIGHT;
        if (address != cgramAddress) {
            bus.write(Register.COMMAND, Instructions.setCgramAddress(address));
        }
        forgetCounter();
        forgetSlot(slot);
        for (int y = 0; y < Glyph.HEIGHT; y++) {
            bus.write(Register.DATA, (int) (dots >>> (y * Glyph.WIDTH)) & ROW_MASK);
        }
        slots[slot] = dots;
        cgramAddress = address + Glyph.HEIGHT;
    }

    /**
     * A faulty data line garbles instructions and the busy flag, so this relies on neither. It fills whichever memory the
     * counter is in, at either interface width and nibble phase, and reads from wherever that leaves it.
     */
    int echo(int value) {
        forgetCounter();
        // A short from D4 to a lower line makes the usual function set narrow the interface; this one widens it again.
        for (int i = 0; !bus.isFourBit() && i < 3; i++) {
            bus.strobe(Register.COMMAND, Instructions.functionSet(Instructions.EIGHT_BITS) | 0x0F, Execution.LONG);
        }
        for (int i = 0; i < 2 * ADDRESSES; i++) {
            bus.strobe(Register.DATA, value, Execution.SHORT);
        }
        // The first read after a write is not valid, and on a narrow interface it may take two of these.
        bus.readData();
        bus.readData();
        bus.readData();
        return bus.readData() & (bus.isFourBit() ? 0xF0 : 0xFF);
    }

    int[] readCells() {
        int[] cells = new int[CELLS];
        for (int line = 0; line < CELLS; line += layout.lineLength()) {
            int[] codes = read(Instructions.setDdramAddress(layout.address(line)), layout.lineLength());
            System.arraycopy(codes, 0, cells, line, codes.length);
        }
        return cells;
    }

    Glyph readSlot(int slot) {
        int[] rows = read(Instructions.setCgramAddress(slot * Glyph.HEIGHT), Glyph.HEIGHT);
        for (int y = 0; y < rows.length; y++) {
            rows[y] &= ROW_MASK;
        }
        return Glyph.of(rows);
    }

    // A read is valid only after an address or another read, wherever the counter stands.
    private int[] read(int setAddress, int count) {
        forgetCounter();
        bus.write(Register.COMMAND, setAddress);
        int[] values = new int[count];
        for (int i = 0; i < count; i++) {
            values[i] = bus.readData();
        }
        return values;
    }

    private boolean differs(int[] wanted, int cell) {
        return doubted[cell] || codes[cell] != wanted[cell];
    }

    private void counterAt(int cell) {
        position = cell;
        cgramAddress = UNKNOWN;
    }
}
