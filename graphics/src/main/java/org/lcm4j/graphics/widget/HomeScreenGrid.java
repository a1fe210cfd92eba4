package org.lcm4j.graphics.widget;

import org.lcm4j.api.Glyph;
import org.lcm4j.api.TextScreen;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.TextLayout;
import org.lcm4j.graphics.TextStyle;

/** What a {@link HomeScreen} is drawn on, measured in character cells. Text and digits return whether they fitted. */
sealed interface HomeScreenGrid {
    int columns();

    int rows();

    /** Returns the columns that a reading needs at a height of 1, 2 or 4 rows. */
    int digitColumns(String reading, int rows);

    boolean digits(Cells cells, String reading);

    boolean text(Cells cells, String text);

    void bar(Cells cells, double fraction);

    void graph(Cells cells, Sparkline series);

    /** A rectangle of cells, which may have no columns. */
    record Cells(int column, int row, int columns, int rows) {
        Cells upTo(int end) {
            return new Cells(column, row, Math.max(0, end), rows);
        }

        Cells from(int start) {
            return new Cells(column + start, row, columns - start, rows);
        }
    }

    /** The cells of a character module. */
    record OnScreen(TextScreen screen, int columns, int rows) implements HomeScreenGrid {
        OnScreen(TextScreen screen) {
            this(screen, screen.columns(), screen.rows());
        }

        @Override
        public int digitColumns(String reading, int rows) {
            return rows == 1 ? TextScreen.width(reading) : TextScreen.largeDigitsWidth(reading);
        }

        @Override
        public boolean digits(Cells cells, String reading) {
            boolean large = cells.rows > 1 && digitColumns(reading, 2) <= cells.columns;
            int height = !large ? 1 : cells.rows < 4 ? 2 : 4;
            int left = Math.max(0, cells.columns - digitColumns(reading, height)) / 2;
            int top = cells.row + (cells.rows - height) / 2;
            if (large) {
                screen.largeDigits(cells.column + left, top, height, reading);
            }
            return large || text(new Cells(cells.column + left, top, cells.columns - left, 1), reading);
        }

        @Override
        public boolean text(Cells cells, String text) {
            if (cells.columns == 0) {
                return text.isBlank();
            }
            TextScreen line = new TextScreen(cells.columns, 1).line(0, text);
            screen.paste(cells.column, cells.row, line);
            return !line.wasCut();
        }

        @Override
        public void bar(Cells cells, double fraction) {
            screen.bar(cells.column, cells.row, cells.columns, fraction);
        }

        // The least value keeps one row of dots, so that it can be told from a gap.
        @Override
        public void graph(Cells cells, Sparkline series) {
            int steps = cells.rows * Glyph.HEIGHT;
            for (int x = 0; x < cells.columns; x++) {
                double fraction = (1 + series.level(x, cells.columns) * (steps - 1)) / steps;
                screen.verticalBar(cells.column + x, cells.row + cells.rows - 1, cells.rows, fraction);
            }
        }
    }

    /** Cells of 6x8 dots, centred on a canvas. */
    record OnCanvas(Canvas canvas, int columns, int rows) implements HomeScreenGrid {
        private static final int PITCH = Glyph.WIDTH + 1;

        OnCanvas(Canvas canvas) {
            this(canvas, (int) ((canvas.width() + 1L) / PITCH), canvas.height() / Glyph.HEIGHT);
        }

        @Override
        public int digitColumns(String reading, int rows) {
            Font font = rows == 1 ? Font.small() : rows == 2 ? Font.large() : Font.digits();
            return font.width(reading) / PITCH + 1;
        }

        @Override
        public boolean digits(Cells cells, String reading) {
            Canvas region = region(cells);
            region.draw(LargeDigits.of(reading));
            return Font.small().width(reading) <= region.width();
        }

        @Override
        public boolean text(Cells cells, String text) {
            Canvas region = region(cells);
            TextLayout layout = TextStyle.of(Font.small()).ellipsis().layout(text, region.width(), region.height());
            region.draw(layout);
            return !layout.isCut();
        }

        @Override
        public void bar(Cells cells, double fraction) {
            Canvas region = region(cells);
            region.bar(0, 0, region.width(), Glyph.HEIGHT - 1, fraction);
        }

        @Override
        public void graph(Cells cells, Sparkline series) {
            Canvas region = region(cells);
            int base = region.height() - (cells.rows > 1 ? 3 : 2);
            for (int x = 0; cells.rows > 1 && x < region.width(); x += 2) {
                region.dot(x, base);
            }
            region.draw(0, 1, region.width(), cells.rows > 1 ? base - 2 : base, series);
        }

        private Canvas region(Cells cells) {
            int margin = (canvas.width() - columns * PITCH + 1) / 2;
            int width = Math.max(0, cells.columns * PITCH - 1);
            return canvas.region(
                    margin + cells.column * PITCH, cells.row * Glyph.HEIGHT, width, cells.rows * Glyph.HEIGHT);
        }
    }
}
