package org.lcm4j.splc780d.internal;

import org.lcm4j.api.Glyph;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.internal.text.BlockShapes;
import org.lcm4j.api.internal.text.BlockShapes.Growth;
import org.lcm4j.splc780d.internal.Slots.Need;

/**
 * Turns the cells that one controller shows into ROM codes and glyph slots. When the slots run out, large digits keep
 * their strokes, and the tip of a bar takes the nearest length that has a slot. Cells are counted in reading order.
 */
final class CellEncoder {
    private static final Growth[] GROWTHS = Growth.values();

    private final Repertoire repertoire;
    private final int fullBlock;
    private final Slots slots;
    private final long[] dots = new long[Layout.CELLS];
    private final int[] codes = new int[Layout.CELLS];
    private final boolean[] blocks = new boolean[Layout.CELLS];

    CellEncoder(Repertoire repertoire, int glyphSlots) {
        slots = new Slots(glyphSlots);
        this.repertoire = repertoire;
        fullBlock = repertoire.rom().code('█');
    }

    void encode(TextScreen screen, int firstRow, int rows) {
        int cells = 0;
        slots.startFrame();
        for (int row = firstRow; row < firstRow + rows; row++) {
            for (int column = 0; column < screen.columns(); column++) {
                request(cells++, screen, column, row);
            }
        }
        slots.assign();
        for (int cell = 0; cell < cells; cell++) {
            int slot = dots[cell] == Slots.EMPTY ? Slots.NONE : slots.find(dots[cell]);
            if (slot != Slots.NONE) {
                codes[cell] = slot;
            } else if (blocks[cell]) {
                codes[cell] = coarser(dots[cell], codes[cell]);
            }
        }
    }

    /** Returns a cell's code: below 8, a slot. */
    int code(int cell) {
        return codes[cell];
    }

    /** Returns the dots that a cell asked a slot for, or {@link Slots#EMPTY}. */
    long wantedDots(int cell) {
        return dots[cell];
    }

    boolean lacksSlot(int cell) {
        return dots[cell] != Slots.EMPTY && slots.find(dots[cell]) == Slots.NONE;
    }

    long slotDots(int slot) {
        return slots.dots(slot);
    }

    /** Gives a cell the best that the ROM has, and asks for a slot if dots would be better. */
    private void request(int cell, TextScreen screen, int column, int row) {
        int codePoint = screen.codePointAt(column, row);
        Repertoire.Choice choice = repertoire.choose(codePoint);
        Glyph own = screen.glyphAt(column, row).orElse(null);
        Glyph glyph = own != null ? own : choice.glyph();
        dots[cell] = Slots.EMPTY;
        blocks[cell] = false;
        if (glyph == null) {
            codes[cell] = choice.code();
        } else if (glyph.dots() == 0) {
            codes[cell] = ' ';
        } else if (glyph.dots() == BlockShapes.FULL && fullBlock != Rom.ABSENT) {
            codes[cell] = fullBlock;
        } else {
            // Without a slot, the mark of cut text must not pass for a full stop.
            codes[cell] = codePoint == '…' ? '>' : choice.code();
            dots[cell] = glyph.dots();
            blocks[cell] = (codePoint >= '▀' && codePoint <= '▏') || codePoint == '=';
            Need need = own != null && choice.need() == Need.DETAIL ? Need.SHAPE : choice.need();
            slots.request(glyph.dots(), blocks[cell] ? needOfBlock(glyph.dots(), codePoint) : need);
        }
    }

    // The even steps come first, so that what is left of a graph is evenly coarse.
    private static Need needOfBlock(long dots, int codePoint) {
        if (BlockShapes.isStroke(dots)) {
            return Need.STROKE;
        }
        if (codePoint == '█') {
            return Need.DETAIL;
        }
        if (Growth.UPWARDS.stepOf(dots) % 2 == 1) {
            return Need.FINE_STEP;
        }
        return Growth.UPWARDS.stepOf(dots) + Growth.RIGHTWARDS.stepOf(dots) > 0 ? Need.STEP : Need.SHAPE;
    }

    /** Returns the code for a block that got no slot. A longer bar never comes out shorter than another. */
    private int coarser(long wanted, int fallback) {
        for (Growth growth : GROWTHS) {
            int step = growth.stepOf(wanted);
            for (int distance = 1; distance <= step; distance++) {
                int longer = step + distance <= growth.steps() ? codeOf(growth.dots(step + distance)) : Slots.NONE;
                int code = longer != Slots.NONE ? longer : codeOf(growth.dots(step - distance));
                if (code != Slots.NONE) {
                    return code;
                }
            }
        }
        // A ROM with no full block has '#' for the corner of a digit.
        int full = codeOf(BlockShapes.FULL);
        return fallback == '#' && full != Slots.NONE ? full : fallback;
    }

    private int codeOf(long shape) {
        if (shape == BlockShapes.FULL && fullBlock != Rom.ABSENT) {
            return fullBlock;
        }
        return shape == 0 ? ' ' : slots.find(shape);
    }
}
