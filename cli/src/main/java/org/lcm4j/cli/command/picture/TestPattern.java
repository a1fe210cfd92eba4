package org.lcm4j.cli.command.picture;

import java.util.Locale;
import org.lcm4j.Lcd;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.TextScreen;
import org.lcm4j.graphics.Align;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.TextStyle;
import org.lcm4j.graphics.VerticalAlign;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.session.Change;
import org.lcm4j.internal.session.DisplayShape;
import org.lcm4j.internal.session.Session;
import org.lcm4j.internal.session.SessionLcd;

/** Pictures that show up a wrong setting or a faulty panel. */
public enum TestPattern {
    BORDER("the outermost dots and an F, for orientation and offset"),
    CHECKER("every other dot"),
    GRID("a line at every eighth dot, or around every cell"),
    ROWS("every other row"),
    COLUMNS("every other column"),
    FILL("every dot"),
    GRADIENT("from no dots to all, for contrast"),
    CROSSTALK("blocks beside stripes, which cast shadows when the voltage is wrong"),
    FONT("the letters, digits and signs of ASCII");

    private static final int GRID_STEP = 8;
    private static final int SHADES = 16;
    private static final int[] ORDER_OF_DOTS = {0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};

    private final String purpose;

    TestPattern(String purpose) {
        this.purpose = purpose;
    }

    /** Returns what it shows, in a few words. */
    public String purpose() {
        return purpose;
    }

    /** Replaces a display's picture. */
    public void showOn(Lcd lcd) {
        Session session = SessionLcd.sessionOf(lcd);
        session.change(new Change.Show(drawing(session.shape())));
    }

    /** Returns it for a display of this shape. */
    public Drawing drawing(DisplayShape shape) {
        TextScreen cells = shape.newScreen();
        if (this == FONT) {
            writeAscii(cells);
        } else if (shape.isGraphic()) {
            return shape.drawn(this::draw);
        } else {
            write(cells);
        }
        return Drawing.of(cells);
    }

    private void draw(Canvas canvas) {
        for (int y = 0; y < canvas.height(); y++) {
            for (int x = 0; x < canvas.width(); x++) {
                if (drives(x, y, canvas.width(), canvas.height())) {
                    canvas.dot(x, y);
                }
            }
        }
        if (this == BORDER) {
            label(canvas);
        }
    }

    // An F looks different in every one of the eight ways that a picture can be turned and mirrored.
    private static void label(Canvas canvas) {
        int stroke = Math.max(1, Math.min(canvas.width(), canvas.height()) / 8);
        canvas.fillRectangle(stroke, stroke, stroke, 5 * stroke)
                .fillRectangle(stroke, stroke, 4 * stroke, stroke)
                .fillRectangle(stroke, 3 * stroke, 3 * stroke, stroke);
        canvas.region(0, 0, canvas.width() - 3, canvas.height() - 2)
                .text(
                        canvas.width() + "x" + canvas.height(),
                        TextStyle.of(Font.small()).align(Align.RIGHT).align(VerticalAlign.BOTTOM));
    }

    private boolean drives(int x, int y, int width, int height) {
        boolean lastLine = x == width - 1 || y == height - 1;
        return switch (this) {
            case BORDER -> x == 0 || y == 0 || lastLine;
            case CHECKER -> (x + y) % 2 == 0;
            case GRID -> x % GRID_STEP == 0 || y % GRID_STEP == 0 || lastLine;
            case ROWS -> y % 2 == 0;
            case COLUMNS -> x % 2 == 0;
            case FILL -> true;
            case GRADIENT -> isInShade(x, y, x * (SHADES + 1) / width);
            case CROSSTALK -> isInMiddle(y, height) && (x * 5 / width == 1 || (x * 5 / width == 3 && y % 2 == 0));
            case FONT -> throw new IllegalStateException("the font is written, not drawn");
        };
    }

    private static boolean isInShade(int x, int y, int shade) {
        return ORDER_OF_DOTS[y % 4 * 4 + x % 4] < shade;
    }

    private static boolean isInMiddle(int y, int height) {
        return y >= height / 4 && y < height - height / 4;
    }

    private void write(TextScreen screen) {
        for (int row = 0; row < screen.rows(); row++) {
            for (int column = 0; column < screen.columns(); column++) {
                Glyph cell = cell(screen, column, row);
                if (cell.dots() != 0) {
                    screen.glyph(column, row, cell, '#');
                }
            }
        }
        if (this == BORDER && screen.rows() > 2) {
            String size = screen.columns() + "x" + screen.rows();
            screen.text(1, 1, "F").text(screen.columns() - 1 - size.length(), screen.rows() - 2, size);
        } else if (this == BORDER) {
            screen.text(1, 0, "F");
        }
    }

    // No pattern has more than eight different cells, which is how many a module can hold.
    private Glyph cell(TextScreen screen, int column, int row) {
        int[] rows = new int[Glyph.HEIGHT];
        for (int y = 0; y < Glyph.HEIGHT; y++) {
            for (int x = 0; x < Glyph.WIDTH; x++) {
                boolean driven = switch (this) {
                    case GRID -> BORDER.drives(x, y, Glyph.WIDTH, Glyph.HEIGHT);
                    case GRADIENT -> isInShade(x, y, column * (SHADES / 2 + 1) / screen.columns() * 2);
                    case BORDER, CROSSTALK ->
                        drives(
                                column * Glyph.WIDTH + x,
                                row * Glyph.HEIGHT + y,
                                screen.columns() * Glyph.WIDTH,
                                screen.rows() * Glyph.HEIGHT);
                    default -> drives(x, y, Glyph.WIDTH, Glyph.HEIGHT);
                };
                rows[y] = rows[y] << 1 | (driven ? 1 : 0);
            }
        }
        return Glyph.of(rows);
    }

    private static void writeAscii(TextScreen screen) {
        String letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
        String all = letters + "0123456789" + letters.toLowerCase(Locale.ROOT) + ".,:;!?'\"()+-*/=<>%#$&@[]{}^_`|\\~";
        for (int i = 0; i < screen.columns() * screen.rows(); i++) {
            int at = i % all.length();
            screen.text(i % screen.columns(), i / screen.columns(), all.substring(at, at + 1));
        }
    }
}
