package org.lcm4j.cli.serve.lcdproc;

import java.util.List;
import org.lcm4j.cli.serve.lcdproc.ClientScreen.ClientWidget;
import org.lcm4j.cli.serve.lcdproc.ScreenPainter.CellArea;

/**
 * What a widget has been set to. Cells count from 1. Clients are written to LCDd's placing, so it is kept: a frame moves
 * neither icons nor scrollers, scrolls only strings and horizontal bars, and cuts nothing off at its right.
 */
interface WidgetContent {
    void draw(ScreenPainter painter, CellArea area);

    /** Returns its text, which counts against the client's limit. */
    default String text() {
        return "";
    }

    static WidgetContent bar(int x, int y, int dots) {
        return (painter, area) -> painter.bar(area.left() + x, area.row(y), area.shows(x, y) ? dots : 0);
    }

    static WidgetContent verticalBar(int x, int y, int dots) {
        return (painter, area) -> painter.verticalBar(area.left() + x, area.top() + y, x > 0 && y > 0 ? dots : 0);
    }

    static WidgetContent icon(int x, int y, String character) {
        return (painter, area) -> painter.text(x, y, character);
    }

    /** A {@code num}, where 10 is a colon. */
    static WidgetContent digit(int x, int value) {
        return x <= 0 || value > 10
                ? (painter, area) -> {}
                : (painter, area) -> painter.largeDigit(area.left() + x, "0123456789:".substring(value, value + 1));
    }

    /** The corner cells of a rectangle. */
    record Box(int left, int top, int right, int bottom) {}

    /** A {@code string}. */
    record Text(int x, int y, String text) implements WidgetContent {
        @Override
        public void draw(ScreenPainter painter, CellArea area) {
            if (area.shows(x, y)) {
                painter.text(area.left() + Math.min(x, area.width()), area.row(y), text);
            }
        }
    }

    /** A {@code pbar}, which LCDproc added after its release 0.5.9. */
    record Progress(int x, int y, int cells, int promille, String before, String after) implements WidgetContent {
        @Override
        public void draw(ScreenPainter painter, CellArea area) {
            if (!area.shows(x, y) || cells <= 0) {
                return;
            }
            int start = area.left() + x;
            int length = cells - ScreenPainter.length(before) - ScreenPainter.length(after);
            if (length >= 2) {
                painter.text(start, area.row(y), before);
                start += ScreenPainter.length(before);
                painter.text(start + length, area.row(y), after);
            } else {
                length = cells;
            }
            long full = (long) length * painter.geometry.cellWidth();
            painter.bar(start, area.row(y), (int) ((full * Math.min(1000, Math.max(0, promille)) + 500) / 1000));
        }

        @Override
        public String text() {
            return before + after;
        }
    }

    /** A {@code title}: text between blocks. One that is too long slides to its end, rests, and slides back. */
    record Title(String text) implements WidgetContent {
        private static final int MARGIN = 3;

        @Override
        public void draw(ScreenPainter painter, CellArea area) {
            int room = area.width() - 2 * MARGIN;
            if (room < 2) {
                return;
            }
            int length = ScreenPainter.length(text);
            int start = 0;
            if (length > room) {
                long tick = painter.moving();
                int slid = (int) Math.min(tick % length, length - room);
                start = tick / length % 2 == 0 ? slid : length - room - slid;
            }
            int shown = Math.min(length, room);
            int row = area.top() + 1;
            painter.text(area.left() + 1, row, "█".repeat(MARGIN - 1));
            painter.text(area.left() + MARGIN + 1, row, ScreenPainter.slice(text, start, shown));
            painter.text(area.left() + MARGIN + shown + 2, row, "█".repeat(room - shown + MARGIN - 1));
        }
    }

    /** A {@code frame}, whose contents are so many rows high. */
    record Frame(Box box, int rows, int speed, List<ClientWidget> widgets) implements WidgetContent {
        @Override
        public void draw(ScreenPainter painter, CellArea area) {
            CellArea inner = new CellArea(
                    area.left() + box.left() - 1,
                    area.top() + box.top() - 1,
                    Math.min(area.left() + box.right(), area.right()),
                    Math.min(area.top() + box.bottom(), area.bottom()),
                    0);
            if (rows > 0 && inner.left() < area.right() && inner.top() < area.bottom()) {
                inner.scroll(painter, rows, speed).draw(painter, widgets);
            }
        }
    }

    /** A {@code scroller}: text that goes to and fro ({@code h}), up and down ({@code v}) or round and round ({@code m}). */
    record Scroller(WidgetContent.Box box, char direction, int speed, String text) implements WidgetContent {
        @Override
        public void draw(ScreenPainter painter, CellArea area) {
            int width = box.right() - box.left() + 1;
            int length = ScreenPainter.length(text);
            if (width <= 0) {
                return;
            }
            if (direction == 'h' && length >= width) {
                // It goes one cell past the end of the text.
                painter.text(
                        box.left(), box.top(), ScreenPainter.slice(text, toAndFro(painter, length + 1 - width), width));
            } else if (length <= width) {
                painter.text(box.left(), box.top(), text);
            } else if (direction == 'm') {
                String lap = " ".repeat(width / 2) + text;
                painter.text(
                        box.left(),
                        box.top(),
                        ScreenPainter.slice(lap + lap, position(painter, length + width / 2), width));
            } else {
                drawLines(painter, width, (length + width - 1) / width);
            }
        }

        private void drawLines(ScreenPainter painter, int width, int lines) {
            int room = box.bottom() - box.top() + 1;
            int first = lines > room && room > 0 ? toAndFro(painter, lines - room + 1) : 0;
            for (int line = 0; line < Math.min(lines, room) && line <= painter.geometry.rows(); line++) {
                painter.text(box.left(), box.top() + line, ScreenPainter.slice(text, (first + line) * width, width));
            }
        }

        private int toAndFro(ScreenPainter painter, int stops) {
            if (speed == 0 || stops == 1) {
                return 0;
            }
            int position = position(painter, stops);
            return painter.moving() / lapTicks(stops) % 2 == 0 ? position : stops - 1 - position;
        }

        private int position(ScreenPainter painter, int stops) {
            if (speed == 0) {
                return 0;
            }
            long tick = painter.moving() % lapTicks(stops);
            return (int) (speed > 0 ? tick / speed : tick * -speed);
        }

        private long lapTicks(int stops) {
            return speed > 0 ? (long) stops * speed : Math.max(1, stops / -speed);
        }
    }
}
