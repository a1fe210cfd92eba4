package org.lcm4j.cli.serve.lcdproc;

import java.util.List;
import java.util.Optional;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.api.Cursor;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.TextScreen;
import org.lcm4j.cli.serve.lcdproc.ClientScreen.ClientWidget;
import org.lcm4j.graphics.internal.CellPainter;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.session.SessionLcd;

/**
 * One frame of a screen, in cells that count from 1. It notes whether anything on it depends on the time. On a graphic
 * module, bars and large digits also fill the column of dots between two cells.
 */
final class ScreenPainter {
    private static final int FULL_ROW = 31;
    // All but the top and the bottom row, so that bars in neighbouring rows stay apart.
    private static final int BAR_ROWS = 0x7E;

    final CellGeometry geometry;
    private final long tick;
    private final TextScreen cells;
    private final byte[] gaps;
    private long since;
    boolean moves;

    ScreenPainter(CellGeometry geometry, long tick) {
        this.geometry = geometry;
        this.tick = tick;
        this.cells = new TextScreen(geometry.columns(), geometry.rows());
        this.gaps = new byte[geometry.columns() * geometry.rows()];
    }

    static int length(String text) {
        return text.codePointCount(0, text.length());
    }

    /** Returns so many cells of text from one on, or as many as there are. */
    static String slice(String text, int start, int count) {
        int length = length(text);
        int from = text.offsetByCodePoints(0, Math.min(start, length));
        return text.substring(from, text.offsetByCodePoints(from, Math.max(0, Math.min(count, length - start))));
    }

    /** Returns the ticks since the widget being drawn got its text, and notes that it moves. */
    long moving() {
        moves = true;
        return tick - since;
    }

    /** Returns the steps so far of one that takes {@code speed} ticks, or of so many a tick if that is negative. */
    long steps(int speed) {
        return speed > 0 ? moving() / speed : moving() * -speed;
    }

    void text(int x, int y, String text) {
        // Cut first, so that a long text costs no more than a short one.
        String seen = slice(text, Math.max(0, 1 - x), geometry.columns());
        int start = Math.max(1, x);
        cells.text(start - 1, y - 1, seen);
        for (int i = 0; i < length(seen); i++) {
            setGap(start + i, y, 0);
        }
    }

    void bar(int x, int y, int dots) {
        int pitch = geometry.cellWidth();
        for (int column = x, left = dots; left > 0 && column <= geometry.columns(); column++, left -= pitch) {
            int width = Math.min(left, Glyph.WIDTH);
            if (geometry.isGraphic()) {
                int row = FULL_ROW & ~(FULL_ROW >> width);
                cells.glyph(column - 1, y - 1, Glyph.of(0, row, row, row, row, row, row, 0), '█');
                setGap(column, y, left > width ? BAR_ROWS : 0);
            } else {
                cells.bar(column - 1, y - 1, 1, (double) width / Glyph.WIDTH);
            }
        }
    }

    void verticalBar(int x, int y, int dots) {
        for (int up = 0; up < geometry.rows() && dots > up * Glyph.HEIGHT; up++) {
            cells.verticalBar(x - 1, y - 1 - up, 1, (double) (dots - up * Glyph.HEIGHT) / Glyph.HEIGHT);
            setGap(x, y - up, 0);
        }
    }

    void largeDigit(int x, String digit) {
        if (geometry.rows() == 1) {
            text(x, 1, digit);
            return;
        }
        int height = geometry.rows() >= 4 ? 4 : 2;
        cells.largeDigits(x - 1, 0, height, digit);
        int last = x + TextScreen.largeDigitsWidth(digit) - 1;
        for (int y = 1; y <= height; y++) {
            for (int column = x; column <= last; column++) {
                setGap(column, y, column < last ? edge(column, y, Glyph.WIDTH - 1) & edge(column + 1, y, 0) : 0);
            }
        }
    }

    /** A character module blinks its cursor by itself; on a graphic one it is done here. */
    void cursor(int x, int y, Cursor style) {
        if (!geometry.isGraphic() || style == Cursor.UNDERLINE || moving() % 8 < 4) {
            cells.cursor(x - 1, y - 1, style);
        }
    }

    Drawing picture() {
        if (!(geometry.lcd() instanceof GraphicLcd lcd)) {
            return Drawing.of(cells);
        }
        Framebuffer frame = new Framebuffer(lcd.width(), lcd.height());
        CellPainter.paint(cells, frame, SessionLcd.sessionOf(lcd).shape().lettering());
        for (int i = 0; i < gaps.length; i++) {
            int x = i % geometry.columns() * geometry.cellWidth() + Glyph.WIDTH;
            if (x < frame.width() && !isText(i % geometry.columns() + 2, i / geometry.columns() + 1)) {
                frame.setStrip(x, i / geometry.columns() * Glyph.HEIGHT, gaps[i] & 0xFF, gaps[i]);
            }
        }
        return Drawing.of(frame);
    }

    // A bar keeps clear of the text after it.
    private boolean isText(int x, int y) {
        return contains(x, y) && cells.glyphAt(x - 1, y - 1).isEmpty() && cells.codePointAt(x - 1, y - 1) != ' ';
    }

    private int edge(int x, int y, int dotColumn) {
        Optional<Glyph> glyph = contains(x, y) ? cells.glyphAt(x - 1, y - 1) : Optional.empty();
        int dots = 0;
        for (int row = 0; glyph.isPresent() && row < Glyph.HEIGHT; row++) {
            dots |= glyph.get().get(dotColumn, row) ? 1 << row : 0;
        }
        return dots;
    }

    private void setGap(int x, int y, int dots) {
        if (contains(x, y)) {
            gaps[(y - 1) * geometry.columns() + x - 1] = (byte) dots;
        }
    }

    private boolean contains(int x, int y) {
        return x >= 1 && x <= geometry.columns() && y >= 1 && y <= geometry.rows();
    }

    /**
     * The part of the glass that a screen or a frame has. Left and top are the cells before it.
     *
     * @param scrolled the rows that have moved out at its top
     */
    record CellArea(int left, int top, int right, int bottom, int scrolled) {
        static CellArea whole(CellGeometry geometry) {
            return new CellArea(0, 0, geometry.columns(), geometry.rows(), 0);
        }

        int width() {
            return right - left;
        }

        boolean shows(int x, int y) {
            return x > 0 && y > scrolled && row(y) <= bottom;
        }

        /** Returns the row of the glass that a scrolling widget's row is on. */
        int row(int y) {
            return top + y - scrolled;
        }

        /** Scrolls so many rows up: one every {@code speed} ticks, or that many a tick if it is negative. */
        CellArea scroll(ScreenPainter painter, int rows, int speed) {
            int stops = rows - (bottom - top) + 1;
            if (speed == 0 || stops <= 1) {
                return this;
            }
            return new CellArea(left, top, right, bottom, (int) (painter.steps(speed) % stops));
        }

        void draw(ScreenPainter painter, List<ClientWidget> widgets) {
            for (ClientWidget widget : widgets) {
                if (widget.content != null) {
                    widget.movingSince = widget.movingSince < 0 ? painter.tick : widget.movingSince;
                    painter.since = widget.type == WidgetType.FRAME ? 0 : widget.movingSince;
                    widget.content.draw(painter, this);
                    painter.since = 0;
                }
            }
        }
    }

    /** The glass in cells, as clients are told of it. */
    record CellGeometry(int columns, int rows, int cellWidth, Lcd lcd) {
        static CellGeometry of(Lcd lcd) {
            return new CellGeometry(
                    lcd.columns(), lcd.rows(), lcd instanceof GraphicLcd ? Glyph.WIDTH + 1 : Glyph.WIDTH, lcd);
        }

        boolean isGraphic() {
            return lcd instanceof GraphicLcd;
        }
    }
}
