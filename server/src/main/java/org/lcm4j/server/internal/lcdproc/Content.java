package org.lcm4j.server.internal.lcdproc;

import java.util.List;

/**
 * What a widget has been set to. Cells count from 1. Clients are written to LCDd's placing, so it is kept: a frame moves
 * neither icons nor scrollers, scrolls only strings and horizontal bars, and cuts nothing off at its right.
 */
interface Content {
    void draw(Page page, Area area);

    /** Returns how much of the client's allowance of text it takes. */
    default int characters() {
        return 0;
    }

    /** The corner cells of a rectangle. */
    record Box(int left, int top, int right, int bottom) {}

    /** A {@code string}. */
    record Text(int x, int y, String text) implements Content {
        @Override
        public void draw(Page page, Area area) {
            if (area.shows(x, y)) {
                page.text(area.left() + Math.min(x, area.width()), area.row(y), text);
            }
        }

        @Override
        public int characters() {
            return text.length();
        }
    }

    /** An {@code hbar}. */
    record Bar(int x, int y, int dots) implements Content {
        @Override
        public void draw(Page page, Area area) {
            if (area.shows(x, y)) {
                page.bar(area.left() + x, area.row(y), dots);
            }
        }
    }

    /** A {@code vbar}. */
    record VerticalBar(int x, int y, int dots) implements Content {
        @Override
        public void draw(Page page, Area area) {
            if (x > 0 && y > 0) {
                page.verticalBar(area.left() + x, area.top() + y, dots);
            }
        }
    }

    /** A {@code pbar}, which LCDproc added after its release 0.5.9. */
    record Progress(int x, int y, int cells, int promille, String before, String after) implements Content {
        @Override
        public void draw(Page page, Area area) {
            if (!area.shows(x, y) || cells <= 0) {
                return;
            }
            int start = area.left() + x;
            int length = cells - Page.length(before) - Page.length(after);
            if (length >= 2) {
                page.text(start, area.row(y), before);
                start += Page.length(before);
                page.text(start + length, area.row(y), after);
            } else {
                length = cells;
            }
            long full = (long) length * page.geometry().cellWidth();
            page.bar(start, area.row(y), (int) ((full * Math.min(1000, Math.max(0, promille)) + 500) / 1000));
        }

        @Override
        public int characters() {
            return before.length() + after.length();
        }
    }

    /** An {@code icon}. */
    record Icon(int x, int y, String character) implements Content {
        @Override
        public void draw(Page page, Area area) {
            page.text(x, y, character);
        }
    }

    /** A {@code num}, where 10 is a colon. */
    record Digit(int x, int value) implements Content {
        @Override
        public void draw(Page page, Area area) {
            if (x > 0 && value <= 10) {
                page.largeDigit(area.left() + x, "0123456789:".substring(value, value + 1));
            }
        }
    }

    /** A {@code title}: text between blocks. One that is too long slides to its end, rests, and slides back. */
    record Title(String text) implements Content {
        private static final int MARGIN = 3;

        @Override
        public void draw(Page page, Area area) {
            int room = area.width() - 2 * MARGIN;
            if (room < 2) {
                return;
            }
            int length = Page.length(text);
            int start = 0;
            if (length > room) {
                long tick = page.moving();
                int slid = (int) Math.min(tick % length, length - room);
                start = tick / length % 2 == 0 ? slid : length - room - slid;
            }
            int shown = Math.min(length, room);
            int row = area.top() + 1;
            page.text(area.left() + 1, row, Icons.BLOCK.repeat(MARGIN - 1));
            page.text(area.left() + MARGIN + 1, row, Page.slice(text, start, shown));
            page.text(area.left() + MARGIN + shown + 2, row, Icons.BLOCK.repeat(room - shown + MARGIN - 1));
        }

        @Override
        public int characters() {
            return text.length();
        }
    }

    /** A {@code frame}, whose contents are so many rows high. */
    record Frame(Box box, int rows, int speed, List<Widget> widgets) implements Content {
        @Override
        public void draw(Page page, Area area) {
            Area inner = new Area(
                    area.left() + box.left() - 1,
                    area.top() + box.top() - 1,
                    Math.min(area.left() + box.right(), area.right()),
                    Math.min(area.top() + box.bottom(), area.bottom()),
                    0);
            if (rows > 0 && inner.left() < area.right() && inner.top() < area.bottom()) {
                inner.scroll(page, rows, speed).draw(page, widgets);
            }
        }
    }
}
