package org.lcm4j.graphics.widget;

import java.util.List;
import java.util.Objects;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.TextStyle;
import org.lcm4j.graphics.Widget;

/**
 * A list with one item highlighted. It scrolls to keep that item in view, and has a scroll bar if not all fit. Safe to
 * steer from one thread while another draws it.
 */
public final class Menu implements Widget {
    private static final int SCROLL_BAR_WIDTH = 4;
    private static final int MARGIN = 2;
    private static final int ROOMY_FONT_HEIGHT = 12;

    private final List<String> items;
    private final Font font;
    private int selected;
    private int firstShown;

    /** Makes a menu of at least one item, with the first selected. */
    public Menu(List<String> items, Font font) {
        if (items.isEmpty()) {
            throw new IllegalArgumentException("a menu needs at least one item");
        }
        this.items = List.copyOf(items);
        this.font = Objects.requireNonNull(font);
    }

    /** Returns the index of the selected item. */
    public synchronized int selected() {
        return selected;
    }

    /** Selects the item with this index. */
    public synchronized void select(int index) {
        selected = Checks.range("the selected item", index, 0, items.size() - 1);
    }

    /** Selects the next item, or the first after the last. */
    public synchronized void next() {
        selected = (selected + 1) % items.size();
    }

    /** Selects the previous item, or the last before the first. */
    public synchronized void previous() {
        selected = Math.floorMod(selected - 1, items.size());
    }

    @Override
    public synchronized void drawOn(Canvas canvas) {
        // A low font has no room above its capitals, which would touch the edge of the highlight.
        int headroom = font.height() < ROOMY_FONT_HEIGHT ? 1 : 0;
        int pitch = font.height() + headroom;
        int rows = Math.min(items.size(), Math.max(1, canvas.height() / pitch));
        firstShown = Math.min(Math.max(firstShown, selected - rows + 1), Math.min(selected, items.size() - rows));
        int width = Math.max(0, canvas.width() - (rows < items.size() ? SCROLL_BAR_WIDTH : 0));
        TextStyle style = TextStyle.of(font).ellipsis();
        for (int row = 0; row < rows; row++) {
            Canvas line = canvas.region(0, row * pitch, width, pitch);
            line.region(MARGIN, headroom, Math.max(0, width - 2 * MARGIN), font.height())
                    .text(items.get(firstShown + row), style);
            if (firstShown + row == selected) {
                line.invert();
            }
        }
        if (rows < items.size()) {
            drawScrollBar(canvas, rows);
        }
    }

    private void drawScrollBar(Canvas canvas, int rows) {
        int height = canvas.height();
        int thumb = (int) Math.min(height, Math.max(3, (long) height * rows / items.size()));
        int top = (int) ((long) (height - thumb) * firstShown / (items.size() - rows));
        int x = canvas.width() - 2;
        canvas.fillRectangle(x, 0, 1, top).fillRectangle(x - 1, top, 3, thumb);
        canvas.fillRectangle(x, top + thumb, 1, height - top - thumb);
    }
}
