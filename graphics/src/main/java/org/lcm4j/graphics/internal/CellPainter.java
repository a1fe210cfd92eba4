package org.lcm4j.graphics.internal;

import java.util.Optional;
import org.lcm4j.api.Cursor;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.TextScreen;
import org.lcm4j.graphics.Canvas;

/** Shows character cells on dots, 6x8 each, so that text code runs on a graphic module too. */
public final class CellPainter {
    private static final int WIDTH = Glyph.WIDTH + 1;
    private static final int HEIGHT = Glyph.HEIGHT;
    private static final long COLUMN = 0xFF;
    private static final long UNDERLINE = 0x80;

    private CellPainter() {}

    /** The last cell does without its gap. */
    public static int columns(int width) {
        return (width + 1) / WIDTH;
    }

    public static int rows(int height) {
        return height / HEIGHT;
    }

    /** Paints a whole screen on a blank frame. */
    public static void paint(TextScreen screen, Framebuffer frame) {
        if (screen.columns() != columns(frame.width()) || screen.rows() != rows(frame.height())) {
            throw new IllegalArgumentException("the screen must be " + columns(frame.width()) + "x"
                    + rows(frame.height()) + " cells, not " + screen.columns() + "x" + screen.rows());
        }
        for (int row = 0; row < screen.rows(); row++) {
            paintRow(screen, row, frame);
        }
        screen.cursor().ifPresent(style -> paintCursor(screen, style, frame));
    }

    private static void paintRow(TextScreen screen, int row, Framebuffer frame) {
        int top = row * HEIGHT;
        Canvas canvas = Canvas.on(frame);
        char[] ascii = new char[screen.columns()];
        for (int column = 0; column < screen.columns(); column++) {
            Optional<Glyph> glyph = screen.glyphAt(column, row);
            int codePoint = screen.codePointAt(column, row);
            ascii[column] = glyph.isEmpty() && codePoint <= '~' ? (char) codePoint : ' ';
            if (glyph.isPresent()) {
                paintGlyph(glyph.get(), frame, column * WIDTH, top);
            } else if (codePoint > '~') {
                // A region of its own keeps a wide stand-in, such as "ffi", out of its neighbours.
                canvas.region(column * WIDTH, top, Glyph.WIDTH, HEIGHT).text(0, 0, Character.toString(codePoint));
            }
        }
        canvas.text(0, top, new String(ascii));
    }

    private static void paintGlyph(Glyph glyph, Framebuffer frame, int left, int top) {
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < Glyph.WIDTH; x++) {
                if (glyph.get(x, y)) {
                    frame.set(left + x, top + y);
                }
            }
        }
    }

    private static void paintCursor(TextScreen screen, Cursor style, Framebuffer frame) {
        int top = screen.cursorRow() * HEIGHT;
        for (int i = 0; i < Glyph.WIDTH; i++) {
            int x = screen.cursorColumn() * WIDTH + i;
            long dots = frame.strip(x, top);
            frame.setStrip(x, top, COLUMN, style == Cursor.UNDERLINE ? dots | UNDERLINE : ~dots);
        }
    }
}
