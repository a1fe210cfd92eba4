package org.lcm4j.graphics.widget;

import org.lcm4j.api.Glyph;
import org.lcm4j.api.TextScreen;
import org.lcm4j.graphics.Align;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.Ink;
import org.lcm4j.graphics.TextLayout;
import org.lcm4j.graphics.TextStyle;
import org.lcm4j.graphics.VerticalAlign;

/** What a {@link HomeScreen} is drawn on, measured in cells or in dots. Text and digits return whether they fitted. */
sealed interface HomeScreenGrid {
    Box all();

    /** Returns the height of a row of text. */
    int line();

    /** Returns the room between two things in a row. */
    int space();

    int width(String text);

    /** Returns the width of a reading at a height of 1, 2 or 4 rows. */
    int digitWidth(String reading, int rows);

    boolean digits(Box box, String reading);

    boolean text(Box box, String text, Align align);

    /** Shows text that has moved by so many characters. */
    void scroll(Box box, String text, double steps);

    void bar(Box box, HomeItem.Bar bar);

    void graph(Box box, Sparkline series);

    default Box insideTitle(Box box) {
        return box;
    }

    /** Sets a title off, once its text is there. */
    default void markTitle(Box box) {}

    /** A rectangle, which may be empty. */
    record Box(int left, int top, int width, int height) {
        public Box {
            width = Math.max(0, width);
        }

        Box upTo(int end) {
            return new Box(left, top, end, height);
        }

        Box from(int start) {
            return new Box(left + start, top, width - start, height);
        }

        Box last(int part) {
            return from(Math.max(0, width - part));
        }

        Box rows(int first, int count) {
            return new Box(left, top + first, width, count);
        }
    }

    /** The cells of a character module. */
    record OnScreen(TextScreen screen) implements HomeScreenGrid {
        @Override
        public Box all() {
            return new Box(0, 0, screen.columns(), screen.rows());
        }

        @Override
        public int line() {
            return 1;
        }

        @Override
        public int space() {
            return 1;
        }

        @Override
        public int width(String text) {
            return TextScreen.width(text);
        }

        @Override
        public int digitWidth(String reading, int rows) {
            return rows == 1 ? width(reading) : TextScreen.largeDigitsWidth(reading);
        }

        @Override
        public boolean digits(Box box, String reading) {
            boolean large = box.height > 1 && digitWidth(reading, 2) <= box.width;
            int height = !large ? 1 : box.height < 4 ? 2 : 4;
            Box rows = box.rows((box.height - height) / 2, height);
            if (large) {
                screen.largeDigits(box.left + (box.width - digitWidth(reading, height)) / 2, rows.top, height, reading);
            }
            return large || text(rows, reading, Align.CENTER);
        }

        @Override
        public boolean text(Box box, String text, Align align) {
            int cells = Math.min(box.width, width(text));
            if (cells == 0) {
                return text.isBlank();
            }
            TextScreen line = new TextScreen(cells, 1).line(0, text);
            screen.paste(box.left + align.offset(box.width - cells), box.top, line);
            return !line.wasCut();
        }

        @Override
        public void scroll(Box box, String text, double steps) {
            screen.marquee(box.left, box.top, box.width, text, (long) steps);
        }

        @Override
        public void bar(Box box, HomeItem.Bar bar) {
            screen.bar(box.left, box.top, box.width, bar.fraction());
            for (int x = box.left; x < box.left + box.width && !bar.value().isEmpty(); x++) {
                if (screen.codePointAt(x, box.top) == ' ') {
                    screen.text(x, box.top, "·");
                }
            }
        }

        // The least value keeps one row of dots, so that it can be told from a gap.
        @Override
        public void graph(Box box, Sparkline series) {
            int steps = box.height * Glyph.HEIGHT;
            for (int x = 0; x < box.width; x++) {
                double fraction = (1 + series.level(x, box.width) * (steps - 1)) / steps;
                screen.verticalBar(box.left + x, box.top + box.height - 1, box.height, fraction);
            }
        }
    }

    /** The dots of a canvas, as wide as the cells of 6x8 that can be centred on it. */
    record OnCanvas(Canvas canvas, Font font) implements HomeScreenGrid {
        private static final int PITCH = Glyph.WIDTH + 1;
        private static final int TITLE_MARGIN = 2;

        @Override
        public Box all() {
            int width = (int) ((canvas.width() + 1L) / PITCH * PITCH - 1);
            return new Box((canvas.width() - width) / 2, 0, width, canvas.height());
        }

        @Override
        public int line() {
            return font.height();
        }

        @Override
        public int space() {
            return PITCH + 1;
        }

        @Override
        public int width(String text) {
            return font.width(text);
        }

        @Override
        public int digitWidth(String reading, int rows) {
            return canvas.font(rows == 1 ? Font.small() : rows == 2 ? Font.large() : Font.digits())
                    .width(reading);
        }

        @Override
        public boolean digits(Box box, String reading) {
            region(box).draw(LargeDigits.of(reading));
            return Font.small().width(reading) <= box.width;
        }

        @Override
        public boolean text(Box box, String text, Align align) {
            TextStyle style = TextStyle.of(font).ellipsis().align(align).align(VerticalAlign.MIDDLE);
            TextLayout layout = (box.height >= 2 * line() ? style.wrap() : style).layout(text, box.width, box.height);
            region(box).draw(layout);
            return !layout.isCut();
        }

        @Override
        public void scroll(Box box, String text, double steps) {
            region(box).draw(Marquee.of(text, font).at((long) (steps * PITCH)));
        }

        @Override
        public void bar(Box box, HomeItem.Bar bar) {
            int height = Math.max(Glyph.HEIGHT - 1, Math.min(box.height, 2 * Glyph.HEIGHT) - 5);
            region(box).bar(0, (box.height - 1 - height) / 2, box.width, height, bar.fraction());
        }

        @Override
        public void graph(Box box, Sparkline series) {
            Canvas region = region(box);
            boolean isTall = box.height >= 2 * Glyph.HEIGHT;
            int base = box.height - 2;
            for (int x = 0; isTall && x < box.width; x += 2) {
                region.dot(x, base);
            }
            region.draw(0, 1, box.width, isTall ? base - 2 : base, series);
        }

        @Override
        public Box insideTitle(Box box) {
            return new Box(box.left + TITLE_MARGIN, box.top, box.width - 2 * TITLE_MARGIN, box.height);
        }

        // Its last row of dots stays clear, as that of a row of text does.
        @Override
        public void markTitle(Box box) {
            int height = Math.max(line(), box.height - 1);
            canvas.with(Ink.INVERT).fillRoundedRectangle(0, box.top, canvas.width(), height, 2);
        }

        private Canvas region(Box box) {
            return canvas.region(box.left, box.top, box.width, box.height);
        }
    }
}
