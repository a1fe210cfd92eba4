package org.lcm4j.server.internal.lcdproc;

/** A {@code scroller}: text that goes to and fro ({@code h}), up and down ({@code v}) or round and round ({@code m}). */
record Scroller(Content.Box box, char direction, int speed, String text) implements Content {
    @Override
    public void draw(Page page, Area area) {
        int width = box.right() - box.left() + 1;
        int length = Page.length(text);
        if (width <= 0) {
            return;
        }
        if (direction == 'h' && length >= width) {
            // It goes one cell past the end of the text.
            page.text(box.left(), box.top(), Page.slice(text, toAndFro(page, length + 1 - width), width));
        } else if (length <= width) {
            page.text(box.left(), box.top(), text);
        } else if (direction == 'm') {
            String lap = " ".repeat(width / 2) + text;
            page.text(box.left(), box.top(), Page.slice(lap + lap, position(page, length + width / 2), width));
        } else {
            drawLines(page, width, (length + width - 1) / width);
        }
    }

    private void drawLines(Page page, int width, int lines) {
        int room = box.bottom() - box.top() + 1;
        int first = lines > room && room > 0 ? toAndFro(page, lines - room + 1) : 0;
        for (int line = 0;
                line < Math.min(lines, room) && line <= page.geometry().rows();
                line++) {
            page.text(box.left(), box.top() + line, Page.slice(text, (first + line) * width, width));
        }
    }

    private int toAndFro(Page page, int stops) {
        if (speed == 0 || stops == 1) {
            return 0;
        }
        int position = position(page, stops);
        return page.moving() / lapTicks(stops) % 2 == 0 ? position : stops - 1 - position;
    }

    private int position(Page page, int stops) {
        if (speed == 0) {
            return 0;
        }
        long tick = page.moving() % lapTicks(stops);
        return (int) (speed > 0 ? tick / speed : tick * -speed);
    }

    private long lapTicks(int stops) {
        return speed > 0 ? (long) stops * speed : Math.max(1, stops / -speed);
    }

    @Override
    public int characters() {
        return text.length();
    }
}
