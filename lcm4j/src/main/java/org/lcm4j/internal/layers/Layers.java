package org.lcm4j.internal.layers;

import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.graphics.Canvas;

/** The stack of layers on a display's glass, in this process or in its server. Thread-safe. */
public interface Layers {
    /** Returns the layers of an {@code Lcd}. */
    static Layers of(Object lcd) {
        if (lcd instanceof Layered layered) {
            return layered.layers();
        }
        throw new UnsupportedOperationException("this takes a display that Lcm has opened or connected to");
    }

    /**
     * Draws on the picture, or shows a message if the drawing has a time.
     *
     * @throws IllegalArgumentException if it needs a row that the display lacks; nothing has changed then
     */
    void show(Drawing drawing);

    /** Adds an empty layer above the picture. */
    Layer open(LayerLevel level);

    /** Returns a new, blank picture of the display's kind and size. */
    Drawing blank();

    /** Replaces one row of the picture with still text, and returns whether all of it fitted. */
    default boolean line(int row, String text) {
        TextScreen line = new TextScreen(blank().columns(), 1).line(0, text);
        show(Drawing.of(line).atRow(row));
        return !line.wasCut();
    }

    /** Returns one row with a bar after a label, which is cut to leave the bar a quarter of the row. */
    default Drawing bar(String label, double fraction) {
        Drawing whole = blank();
        int columns = whole.columns();
        String text = PlainText.lines(label).get(0).stripTrailing();
        int start = text.isEmpty() ? 0 : Math.min(TextScreen.width(text) + 1, columns - (columns + 3) / 4);
        TextScreen cells = new TextScreen(columns, 1);
        if (start > 1) {
            cells.paste(0, 0, new TextScreen(start - 1, 1).line(0, text));
        }
        if (!whole.isGraphic()) {
            return Drawing.of(cells.bar(start, 0, columns - start, fraction));
        }
        Framebuffer dots = new Framebuffer(whole.width(), Drawing.ROW_HEIGHT);
        int left = start * Drawing.CELL_WIDTH;
        Canvas.on(dots)
                .bitmap(0, 0, Drawing.of(cells).asDots().frame())
                .bar(left, 0, dots.width() - left, Drawing.ROW_HEIGHT - 1, fraction);
        return Drawing.of(dots);
    }
}
