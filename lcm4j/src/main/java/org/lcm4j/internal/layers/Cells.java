package org.lcm4j.internal.layers;

import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.TextScreen;
import org.lcm4j.graphics.Lettering;
import org.lcm4j.graphics.internal.CellPainter;

/** A drawing in characters. */
public record Cells(TextScreen screen, Place place) implements Drawing {
    static final int PITCH = Glyph.WIDTH + 1;

    @Override
    public Drawing at(Place other) {
        return new Cells(screen, other);
    }

    @Override
    public int width() {
        return screen.columns();
    }

    @Override
    public int height() {
        return screen.rows();
    }

    @Override
    public int rows() {
        return screen.rows();
    }

    @Override
    public Drawing copy() {
        return new Cells(screen.copy(), place);
    }

    @Override
    public Drawing blank() {
        return Drawing.of(new TextScreen(width(), rows()));
    }

    @Override
    public void copyFrom(Drawing source) {
        screen.copyFrom(source.screen());
    }

    /** It loses the blanks at its end, which must not make it scroll. */
    @Override
    public Drawing cutRow(int index) {
        int end = width();
        while (end > 1
                && screen.codePointAt(end - 1, index) == ' '
                && screen.glyphAt(end - 1, index).isEmpty()) {
            end--;
        }
        return Drawing.of(new TextScreen(end, 1).paste(0, -index, screen));
    }

    @Override
    public void putRow(int index, Drawing line, int... lefts) {
        screen.line(index, "");
        for (int left : lefts) {
            screen.paste(left, index, line.screen());
        }
        if (screen.cursorRow() == index) {
            screen.hideCursor();
        }
    }

    @Override
    public Framebuffer frame() {
        return CellPainter.painted(screen, Lettering.NONE);
    }
}
