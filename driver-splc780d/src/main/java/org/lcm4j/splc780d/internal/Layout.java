package org.lcm4j.splc780d.internal;

import org.lcm4j.api.module.CharacterModule;

/**
 * Where a module's cells lie in the DDRAM. A position counts the 80 cells in the address counter's own order, which is
 * a ring: 00 to 27, 40 to 67 and round again, or 00 to 4F with one line.
 */
record Layout(CharacterModule module) {
    static final int CELLS = 80;
    private static final int SECOND_LINE_ADDRESS = 0x40;

    boolean hasTwoLines() {
        return module.rows() > 1 || module.isSplit();
    }

    int lineLength() {
        return hasTwoLines() ? CELLS / 2 : CELLS;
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
