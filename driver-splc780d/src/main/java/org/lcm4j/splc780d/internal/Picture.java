package org.lcm4j.splc780d.internal;

import java.util.Arrays;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.TextScreen;
import org.lcm4j.splc780d.internal.Slots.Need;

/** What the controller should hold: a screen, encoded as ROM codes, slots and a cursor. */
final class Picture {
    static final int NO_CURSOR = -1;
    private static final long ALL_DOTS = (1L << (Glyph.WIDTH * Glyph.HEIGHT)) - 1;

    private final Layout layout;
    private final Repertoire repertoire;
    private final int fullBlock;
    private final TextScreen screen;
    private final Slots slots = new Slots();
    private final long[] dots = new long[Layout.CELLS];
    private final int[] codes = new int[Layout.CELLS];

    Picture(Layout layout, Repertoire repertoire) {
        this.layout = layout;
        this.repertoire = repertoire;
        fullBlock = repertoire.rom().code('█');
        screen = new TextScreen(layout.module().columns(), layout.module().rows());
    }

    Layout layout() {
        return layout;
    }

    void clear() {
        set(screen.clear());
    }

    void set(TextScreen wanted) {
        screen.copyFrom(wanted);
        Arrays.fill(codes, ' ');
        Arrays.fill(dots, Slots.EMPTY);
        slots.startFrame();
        for (int row = 0; row < screen.rows(); row++) {
            for (int column = 0; column < screen.columns(); column++) {
                encode(column, row);
            }
        }
        slots.assign();
        for (int position = 0; position < Layout.CELLS; position++) {
            int slot = dots[position] == Slots.EMPTY ? Slots.NONE : slots.find(dots[position]);
            if (slot != Slots.NONE) {
                codes[position] = slot;
            }
        }
    }

    /** Returns a cell's code: below 8, a slot. */
    int code(int position) {
        return codes[position];
    }

    /** Returns the dots of a slot that this picture uses. */
    long slotDots(int slot) {
        return slots.dots(slot);
    }

    /** Returns the screen that a RAM shows. A glyph reads as its cell's character if it is the one that was meant. */
    TextScreen decode(int[] ddram, Glyph[] cgram) {
        TextScreen read = new TextScreen(screen.columns(), screen.rows());
        for (int row = 0; row < screen.rows(); row++) {
            for (int column = 0; column < screen.columns(); column++) {
                int position = layout.position(column, row);
                // Codes 8 to 15 show the slots again.
                if (ddram[position] < 2 * Slots.COUNT) {
                    Glyph glyph = cgram[ddram[position] % Slots.COUNT];
                    boolean meant = dots[position] == glyph.dots();
                    read.glyph(column, row, glyph, meant ? screen.codePointAt(column, row) : '?');
                } else {
                    read.text(
                            column,
                            row,
                            String.valueOf(repertoire.rom().characters().charAt(ddram[position])));
                }
            }
        }
        return read;
    }

    int cursorPosition() {
        return screen.cursor().isEmpty() ? NO_CURSOR : layout.position(screen.cursorColumn(), screen.cursorRow());
    }

    /** Returns the cursor's options of Display On/Off Control. */
    int cursorOptions() {
        if (screen.cursor().isEmpty()) {
            return 0;
        }
        return switch (screen.cursor().get()) {
            case UNDERLINE -> Instructions.CURSOR_ON;
            case BLINK -> Instructions.BLINK_ON;
            case UNDERLINE_AND_BLINK -> Instructions.CURSOR_ON | Instructions.BLINK_ON;
        };
    }

    /** Gives a cell the best that the ROM has, and asks for a slot if dots would be better. */
    private void encode(int column, int row) {
        int position = layout.position(column, row);
        Repertoire.Choice choice = repertoire.choose(screen.codePointAt(column, row));
        Glyph own = screen.glyphAt(column, row).orElse(null);
        Glyph glyph = own != null ? own : choice.glyph();
        if (glyph == null) {
            codes[position] = choice.code();
        } else if (glyph.dots() == 0) {
            codes[position] = ' ';
        } else if (glyph.dots() == ALL_DOTS && fullBlock != Rom.ABSENT) {
            codes[position] = fullBlock;
        } else {
            codes[position] = choice.code();
            dots[position] = glyph.dots();
            slots.request(glyph.dots(), own != null && choice.need() == Need.DETAIL ? Need.SHAPE : choice.need());
        }
    }
}
