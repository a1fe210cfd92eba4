package org.lcm4j.internal.layers;

import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.TextScreen;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.widget.HomeScreen;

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

    /** Returns one row with a bar after a label, which is cut to leave the bar half of the row. */
    default Drawing bar(String label, double fraction) {
        Drawing whole = blank();
        HomeScreen bar = new HomeScreen().bar(label, fraction);
        if (whole.isGraphic()) {
            Framebuffer dots = new Framebuffer(whole.width(), Drawing.ROW_HEIGHT);
            bar.drawOn(Canvas.on(dots));
            return Drawing.of(dots);
        }
        TextScreen cells = new TextScreen(whole.columns(), 1);
        bar.writeOn(cells);
        return Drawing.of(cells);
    }
}
