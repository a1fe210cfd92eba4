package org.lcm4j.examples.notices;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.api.TextScreen;
import org.lcm4j.graphics.Align;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.TextStyle;
import org.lcm4j.graphics.VerticalAlign;

/**
 * A text, whose first line is its title if more follows.
 *
 * @param title empty if it has none
 * @param body never blank, unless the whole text is
 */
record Notice(String title, String body) {
    private static final TextStyle POSTER = TextStyle.of(Font.large())
            .align(Align.CENTER)
            .align(VerticalAlign.MIDDLE)
            .wrap();
    private static final int MARGIN = 1;
    private static final int RULE_HEIGHT = 4;
    private static final int LINE_HEIGHT = 9;

    /** The small font has a fixed pitch, so what it wraps to so many dots a column fits the cells. */
    private static final int PITCH = 6;

    static Notice parse(String text) {
        // Laying it out without bounds leaves what is to be seen: one kind of line end, no tabs and no escapes.
        List<String> lines = wrap(text, Integer.MAX_VALUE);
        String[] parts = String.join("\n", lines).strip().split("\n\\s*", 2);
        return parts.length == 2 ? new Notice(parts[0].strip(), parts[1]) : new Notice("", parts[0]);
    }

    /** Returns the same words, for a display that has no room to set the title apart. */
    private Notice withoutTitle() {
        return title.isEmpty() ? this : new Notice("", title + "\n" + body);
    }

    /** Wraps the body in the small font, and cuts it into pages, none of which starts with a blank line. */
    private List<List<String>> pages(int widthInDots, int linesPerPage) {
        List<List<String>> pages = new ArrayList<>();
        List<String> page = new ArrayList<>();
        for (String line : wrap(body, widthInDots)) {
            if (!page.isEmpty() || !line.isBlank()) {
                page.add(line);
            }
            if (page.size() >= Math.max(1, linesPerPage)) {
                pages.add(page);
                page = new ArrayList<>();
            }
        }
        if (!page.isEmpty() || pages.isEmpty()) {
            pages.add(page);
        }
        return pages;
    }

    private static List<String> wrap(String text, int width) {
        return TextStyle.of(Font.small())
                .wrap()
                .layout(text, width, Integer.MAX_VALUE)
                .lines();
    }

    /** Returns what shows each page; there is at least one. */
    List<Runnable> pagesFor(Lcd lcd) {
        return lcd instanceof GraphicLcd graphic ? inDots(graphic) : inCells(lcd);
    }
    /** A title over a rule, and text below it. The rule has a part for each page, and the present one is bold. */
    private List<Runnable> inDots(GraphicLcd lcd) {
        int width = lcd.width() - 2 * MARGIN;
        if (title.isEmpty() && fitsAsPoster(width, lcd.height())) {
            return List.of(() -> lcd.draw(canvas -> canvas.text(body, POSTER)));
        }
        if (Font.small().width(title) > width) {
            return withoutTitle().inDots(lcd);
        }
        Font font = lcd.height() >= 64 && Font.large().width(title) <= width ? Font.large() : Font.small();
        int rule = title.isEmpty() ? 0 : font == Font.small() ? LINE_HEIGHT : font.height();
        int top = rule + RULE_HEIGHT;
        List<List<String>> texts = pages(width, (lcd.height() - top + 1) / LINE_HEIGHT);
        // A short text is spread out a little.
        int air = Math.max(
                0, Math.min(4, (lcd.height() - top) / Math.max(1, texts.get(0).size()) - LINE_HEIGHT));
        List<Runnable> pages = new ArrayList<>();
        for (List<String> lines : texts) {
            int index = pages.size();
            pages.add(() -> lcd.draw(whole -> {
                Canvas canvas = whole.region(MARGIN, 0, width, whole.height()).text(0, 0, title, font);
                rule(canvas.shift(0, rule), index, texts.size());
                canvas.shift(0, top + air)
                        .text(
                                String.join("\n", lines),
                                TextStyle.of(Font.small()).lineGap(1 + air));
            }));
        }
        return pages;
    }

    private boolean fitsAsPoster(int width, int height) {
        return !POSTER.layout(body, width, height).isCut()
                && Stream.of(body.split("\\s+")).allMatch(word -> Font.large().width(word) <= width);
    }

    private static void rule(Canvas canvas, int page, int pages) {
        int width = canvas.width();
        int from = width * page / pages;
        int to = width * (page + 1) / pages;
        for (int x = 0; x < width; x += 2) {
            canvas.dot(x, 1);
        }
        canvas.fillRectangle(from, 0, Math.max(1, to - from), 2);
    }

    /** With four rows, the title stays in the first, with the page's number if there is room. */
    private List<Runnable> inCells(Lcd lcd) {
        List<List<String>> whole = pages(lcd.columns() * PITCH, lcd.rows());
        if (title.isEmpty() && whole.size() == 1) {
            return List.of(() -> lcd.print(screen -> centre(screen, whole.get(0))));
        }
        boolean titled = !title.isEmpty() && lcd.rows() >= 4 && TextScreen.width(title) <= lcd.columns();
        int top = titled ? 1 : 0;
        List<List<String>> texts = (titled ? this : withoutTitle()).pages(lcd.columns() * PITCH, lcd.rows() - top);
        List<Runnable> pages = new ArrayList<>();
        for (List<String> lines : texts) {
            String number = texts.size() > 1 ? " " + (pages.size() + 1) + "/" + texts.size() : "";
            String heading = titled ? heading(lcd.columns(), number) : "";
            pages.add(() -> lcd.print(screen -> screen.line(0, heading).text(0, top, String.join("\n", lines))));
        }
        return pages;
    }

    private static void centre(TextScreen screen, List<String> lines) {
        int row = (screen.rows() - lines.size()) / 2;
        for (String line : lines) {
            screen.text((screen.columns() - TextScreen.width(line)) / 2, row++, line);
        }
    }

    private String heading(int columns, String number) {
        int spare = columns - TextScreen.width(title) - number.length();
        return spare < 0 ? title : title + (spare > 1 ? " " + "-".repeat(spare - 1) : " ".repeat(spare)) + number;
    }
}
