package org.lcm4j.internal.layers;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.internal.Decimals;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.internal.CellPainter;

/**
 * Dots or cells to show, with where and for how long. What is wider than the display scrolls. It holds its frame or
 * screen without copying; whoever shows it takes a copy.
 *
 * @param content a {@link Framebuffer} or a {@link TextScreen}
 * @param row the first row, unless this is a whole picture
 * @param time how long it shows, if it is a message
 */
public record Drawing(Object content, OptionalInt row, Optional<Duration> time) {
    /** The longest time for which a message shows. */
    public static final Duration LONGEST_TIME = Duration.ofDays(1);

    /** The most cells of a line that scroll. */
    public static final int LONGEST_LINE = 256;

    static final int CELL_WIDTH = Glyph.WIDTH + 1;
    static final int ROW_HEIGHT = Glyph.HEIGHT;

    public static Drawing of(Framebuffer frame) {
        return new Drawing(Objects.requireNonNull(frame), OptionalInt.empty(), Optional.empty());
    }

    /** Cells can be shown on a graphic module too. */
    public static Drawing of(TextScreen screen) {
        return new Drawing(Objects.requireNonNull(screen), OptionalInt.empty(), Optional.empty());
    }

    /** Returns a row for each line, as wide as the longest, so that each line that is too long scrolls. */
    public static Drawing scrolling(String text) {
        List<String> lines = PlainText.lines(text);
        int width = lines.stream().mapToInt(TextScreen::width).max().orElse(1);
        return of(new TextScreen(Math.max(1, Math.min(LONGEST_LINE, width)), lines.size()).flow(text));
    }

    /** Returns one that replaces only as many rows as it is high, from this one on. */
    public Drawing atRow(int first) {
        return new Drawing(content, OptionalInt.of(first), time);
    }

    /** Returns a message, which lies over the picture for this long. */
    public Drawing lasting(Duration time) {
        if (time.isNegative() || time.isZero() || time.compareTo(LONGEST_TIME) > 0) {
            throw new IllegalArgumentException("a message must last more than 0 and at most " + LONGEST_TIME.toSeconds()
                    + " seconds (a day), not " + Decimals.of(time.getSeconds() + time.getNano() / 1e9, 3));
        }
        return new Drawing(content, row, Optional.of(time));
    }

    public boolean isGraphic() {
        return content instanceof Framebuffer;
    }

    public Framebuffer frame() {
        return (Framebuffer) content;
    }

    public TextScreen screen() {
        return (TextScreen) content;
    }

    /** Returns how many characters fit across. */
    public int columns() {
        return isGraphic() ? CellPainter.columns(width()) : width();
    }

    /** Returns how many rows it touches. */
    public int rows() {
        return isGraphic() ? (frame().height() + ROW_HEIGHT - 1) / ROW_HEIGHT : screen().rows();
    }

    /** Returns how many lines of text fit, which leaves out a last row of fewer than 8 dots. */
    int textRows() {
        return isGraphic() ? CellPainter.rows(frame().height()) : rows();
    }

    /** Returns the width in dots or in cells. */
    int width() {
        return isGraphic() ? frame().width() : screen().columns();
    }

    Drawing copy() {
        return isGraphic() ? of(frame().copy()) : of(screen().copy());
    }

    Drawing blank() {
        return isGraphic() ? of(new Framebuffer(width(), frame().height())) : of(new TextScreen(width(), rows()));
    }

    void copyFrom(Drawing source) {
        if (isGraphic()) {
            frame().copyFrom(source.frame());
        } else {
            screen().copyFrom(source.screen());
        }
    }

    /** Returns cells as dots, or dots as they are. */
    Drawing asDots() {
        if (isGraphic()) {
            return this;
        }
        Framebuffer dots = new Framebuffer(width() * CELL_WIDTH - 1, rows() * ROW_HEIGHT);
        CellPainter.paint(screen(), dots);
        return of(dots);
    }

    /** Returns a copy of one row. Cells lose the blanks at their end, which must not make a row scroll. */
    Drawing cutRow(int index) {
        if (isGraphic()) {
            Framebuffer dots = new Framebuffer(width(), ROW_HEIGHT);
            Canvas.on(dots).bitmap(0, -index * ROW_HEIGHT, frame());
            return of(dots);
        }
        int end = width();
        while (end > 1
                && screen().codePointAt(end - 1, index) == ' '
                && screen().glyphAt(end - 1, index).isEmpty()) {
            end--;
        }
        return of(new TextScreen(end, 1).paste(0, -index, screen()));
    }

    /** Replaces a row with a drawing of one row, which is laid down at each of these distances from the left edge. */
    void putRow(int index, Drawing line, int... lefts) {
        if (isGraphic()) {
            Canvas target = Canvas.on(frame())
                    .region(0, index * ROW_HEIGHT, width(), ROW_HEIGHT)
                    .clear();
            for (int left : lefts) {
                target.bitmap(left, 0, line.frame());
            }
            return;
        }
        screen().line(index, "");
        for (int left : lefts) {
            screen().paste(left, index, line.screen());
        }
        if (screen().cursorRow() == index) {
            screen().hideCursor();
        }
    }
}
