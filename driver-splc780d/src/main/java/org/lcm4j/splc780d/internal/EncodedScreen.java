package org.lcm4j.splc780d.internal;

import java.util.Arrays;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.TextScreen;

/** What the controller should hold: a screen, encoded as ROM codes, slots and a cursor. */
final class EncodedScreen {
    static final int NO_CURSOR = -1;
    private final Layout layout;
    private final Repertoire repertoire;
    private final CellEncoder encoder;
    private final TextScreen screen;
    private final int[] codes = new int[Layout.CELLS];

    EncodedScreen(Layout layout, Repertoire repertoire) {
        this.layout = layout;
        this.repertoire = repertoire;
        encoder = new CellEncoder(repertoire, layout.module().glyphSlots());
        screen = new TextScreen(layout.module().columns(), layout.rows());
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
        encoder.encode(screen, 0, screen.rows());
        for (int row = 0; row < screen.rows(); row++) {
            for (int column = 0; column < screen.columns(); column++) {
                codes[layout.position(column, row)] = encoder.code(row * screen.columns() + column);
            }
        }
    }

    /** Returns a cell's code: below 8, a slot. */
    int code(int position) {
        return codes[position];
    }

    /** Returns the dots of a slot that this picture uses. */
    long slotDots(int slot) {
        return encoder.slotDots(slot);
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
                    boolean meant = encoder.wantedDots(row * screen.columns() + column) == glyph.dots();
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
}
