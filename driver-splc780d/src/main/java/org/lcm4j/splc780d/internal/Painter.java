package org.lcm4j.splc780d.internal;

/**
 * Takes the RAM to a picture in such an order that no cell shows a wrong glyph in passing: a slot is loaded only while
 * no cell shows it, and shown only once it is loaded. Sets of slots are bit masks.
 */
final class Painter {
    private final Ram ram;
    private final EncodedScreen picture;
    private final int[] step = new int[Layout.CELLS];

    Painter(Ram ram, EncodedScreen picture) {
        this.ram = ram;
        this.picture = picture;
    }

    /** Sends what differs. */
    void paint() {
        int pending = usedSlots() & ~loadedSlots();
        while (pending != 0) {
            if ((pending & ~shownSlots()) == 0) {
                writeCells(pending, 0);
            }
            if ((pending & ~shownSlots()) == 0) {
                writeCells(pending, Integer.lowestOneBit(pending));
            }
            int hidden = pending & ~shownSlots();
            load(hidden);
            pending &= ~hidden;
        }
        writeCells(0, 0);
    }

    /** Sends everything. What is already right is written over with itself, so nothing is seen to change. */
    void repaint() {
        int kept = usedSlots() & loadedSlots();
        for (int slot = 0; slot < Slots.COUNT; slot++) {
            ram.forgetSlot(slot);
        }
        load(kept);
        ram.doubtCells();
        paint();
    }

    /** A cell that waits for a pending slot stays as it is, unless it must give up its own: then it is blank. */
    private void writeCells(int pending, int vacated) {
        for (int cell = 0; cell < Layout.CELLS; cell++) {
            int shown = ram.code(cell);
            if ((slotMask(picture.code(cell)) & pending) == 0) {
                step[cell] = picture.code(cell);
            } else if (shown == Ram.UNKNOWN || (slotMask(shown) & vacated) != 0) {
                step[cell] = ' ';
            } else {
                step[cell] = shown;
            }
        }
        ram.update(step, picture.cursorPosition());
    }

    private void load(int slots) {
        for (int slot = 0; slot < Slots.COUNT; slot++) {
            if ((slots & slotMask(slot)) != 0) {
                ram.load(slot, picture.slotDots(slot));
            }
        }
    }

    private int usedSlots() {
        int slots = 0;
        for (int cell = 0; cell < Layout.CELLS; cell++) {
            slots |= slotMask(picture.code(cell));
        }
        return slots;
    }

    private int shownSlots() {
        int slots = 0;
        for (int cell = 0; cell < Layout.CELLS; cell++) {
            slots |= slotMask(ram.code(cell));
        }
        return slots;
    }

    private int loadedSlots() {
        int slots = 0;
        for (int slot = 0; slot < Slots.COUNT; slot++) {
            slots |= ram.slotDots(slot) == picture.slotDots(slot) ? slotMask(slot) : 0;
        }
        return slots;
    }

    /** Returns the slots that a code may show. */
    private static int slotMask(int code) {
        if (code == Ram.UNKNOWN) {
            return (1 << Slots.COUNT) - 1;
        }
        return code < Slots.COUNT ? 1 << code : 0;
    }
}
