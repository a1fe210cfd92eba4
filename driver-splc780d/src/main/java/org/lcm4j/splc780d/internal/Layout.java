package org.lcm4j.splc780d.internal;

import org.lcm4j.api.module.CharacterController;
import org.lcm4j.api.module.CharacterModule;

/**
 * Where a module's cells lie in the DDRAM. A position counts the 80 cells in the address counter's own order, which is
 * a ring: 00 to 27, 40 to 67 and round again, or 00 to 4F with one line.
 */
record Layout(CharacterModule module) {
    static final int CELLS = 80;
    private static final int SECOND_LINE_ADDRESS = 0x40;

    /** Returns the rows of one controller. */
    int rows() {
        return module.rows() / module.controllers();
    }

    boolean hasTwoLines() {
        return module.rows() > 1 || module.isSplit();
    }

    int lineLength() {
        return hasTwoLines() ? CELLS / 2 : CELLS;
    }

    boolean isOled() {
        return module.controller() == CharacterController.WS0010;
    }

    /** Returns the cells that a shift turns. A WS0010 has spare ones after each line, which have no position. */
    int ringLength() {
        return isOled() ? lineLength() * 128 / CELLS : lineLength();
    }

    /** Returns where the counter stands after a write, or {@link Ram#UNKNOWN} among the spare cells. */
    int after(int position) {
        return isOled() && (position + 1) % lineLength() == 0 ? Ram.UNKNOWN : (position + 1) % CELLS;
    }

    int position(int column, int row) {
        if (module.isSplit()) {
            int half = module.columns() / 2;
            return column / half * lineLength() + column % half;
        }
        return row % 2 * lineLength() + row / 2 * module.columns() + column;
    }

    int address(int position) {
        return position / lineLength() * SECOND_LINE_ADDRESS + position % lineLength();
    }
}
