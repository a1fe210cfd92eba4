package org.lcm4j.graphics.widget;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.TextStyle;
import org.lcm4j.graphics.Widget;

/**
 * A log that fills from the top, wraps, and scrolls to show its newest lines. It keeps the last 256 lines, and the
 * first 1,024 characters of each. Safe to print to from one thread while another draws it.
 */
public final class Console implements Widget {
    private static final int MOST_LINES = 256;
    private static final int LONGEST_LINE = 1024;

    private final Deque<String> newestFirst = new ArrayDeque<>();
    private final Font font;

    /** Makes an empty console. */
    public Console(Font font) {
        this.font = Objects.requireNonNull(font);
    }

    /** Adds a line, or several if the text has line ends. */
    public synchronized void println(String text) {
        for (String line : PlainText.lines(text)) {
            boolean tooLong = line.codePointCount(0, line.length()) > LONGEST_LINE;
            newestFirst.addFirst(tooLong ? line.substring(0, line.offsetByCodePoints(0, LONGEST_LINE)) + "…" : line);
            if (newestFirst.size() > MOST_LINES) {
                newestFirst.removeLast();
            }
        }
    }

    /** Forgets every line. */
    public synchronized void clear() {
        newestFirst.clear();
    }

    @Override
    public synchronized void drawOn(Canvas canvas) {
        int rows = Math.max(1, canvas.height() / font.height());
        TextStyle style = TextStyle.of(canvas.font(font)).wrap();
        List<String> shown = new ArrayList<>();
        for (Iterator<String> lines = newestFirst.iterator(); lines.hasNext() && shown.size() < rows; ) {
            shown.addAll(
                    0,
                    style.layout(lines.next(), canvas.width(), Integer.MAX_VALUE)
                            .lines());
        }
        canvas.text(0, 0, String.join("\n", shown.subList(Math.max(0, shown.size() - rows), shown.size())), font);
    }
}
