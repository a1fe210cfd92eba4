package org.lcm4j.graphics.internal;

import java.util.Arrays;
import java.util.Optional;
import org.lcm4j.api.Cursor;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.TextScreen;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.Lettering;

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

    /** Returns a screen's dots, which are wider than its cells if its lettering has wide characters. */
    public static Framebuffer painted(TextScreen screen, Lettering lettering) {
        int pushed = 0;
        for (int row = 0; row < screen.rows() && !lettering.isEmpty(); row++) {
            pushed = Math.max(pushed, paintRow(screen, row, new Framebuffer(1, 1), lettering));
        }
        Framebuffer frame = new Framebuffer(
                Math.min(Framebuffer.MAX_SIDE, screen.columns() * WIDTH - 1 + pushed), screen.rows() * HEIGHT);
        paintRows(screen, frame, lettering);
        return frame;
    }

    /** Paints a whole screen on a blank frame. */
    public static void paint(TextScreen screen, Framebuffer frame, Lettering lettering) {
        if (screen.columns() != columns(frame.width()) || screen.rows() != rows(frame.height())) {
            throw new IllegalArgumentException("the screen must be " + columns(frame.width()) + "x"
                    + rows(frame.height()) + " cells, not " + screen.columns() + "x" + screen.rows());
        }
        paintRows(screen, frame, lettering);
    }

    private static void paintRows(TextScreen screen, Framebuffer frame, Lettering lettering) {
        for (int row = 0; row < screen.rows(); row++) {
            paintRow(screen, row, frame, lettering);
        }
        screen.cursor().ifPresent(style -> paintCursor(screen, style, frame));
    }

    /** A character that is wider than its cell pushes the rest along, until blanks have taken that up. Returns by how much. */
    private static int paintRow(TextScreen screen, int row, Framebuffer frame, Lettering lettering) {
        int top = row * HEIGHT;
        Font font = lettering.font(Font.small());
        Canvas canvas = Canvas.on(frame);
        char[] ascii = new char[screen.columns()];
        Arrays.fill(ascii, ' ');
        int pushed = 0;
        for (int column = 0; column < screen.columns(); column++) {
            Optional<Glyph> glyph = screen.glyphAt(column, row);
            int codePoint = screen.codePointAt(column, row);
            int left = column * WIDTH + pushed;
            if (glyph.isPresent()) {
                paintGlyph(glyph.get(), canvas, left, top);
            } else if (codePoint == ' ') {
                pushed =
                        column > 0 && screen.codePointAt(column - 1, row) == ' ' ? Math.max(0, pushed - WIDTH) : pushed;
            } else if (codePoint <= '~' && lettering.isEmpty()) {
                ascii[column] = (char) codePoint;
            } else {
                String character = Character.toString(codePoint);
                // A region of its own keeps a wide stand-in, such as "ffi", out of its neighbours.
                int width = font.has(codePoint) ? Math.max(Glyph.WIDTH, font.width(character) + 1) : Glyph.WIDTH;
                canvas.region(left, top, width, HEIGHT).text(0, 0, character, font);
                pushed += Math.max(0, width - WIDTH);
            }
        }
        canvas.text(0, top, new String(ascii));
        return pushed;
    }

    private static void paintGlyph(Glyph glyph, Canvas canvas, int left, int top) {
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < Glyph.WIDTH; x++) {
                if (glyph.get(x, y)) {
                    canvas.dot(left + x, top + y);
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
