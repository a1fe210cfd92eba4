package org.lcm4j.graphics.widget;

import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.api.internal.text.Scroller;
import org.lcm4j.api.internal.text.VisualOrder;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.Widget;

/** One line of text that scrolls round and round if it is too wide for its canvas, and else stands still. Immutable. */
public final class Marquee implements Widget {
    private final String line;
    private final Font font;
    private final int width;
    private final long step;

    private Marquee(String line, Font font, int width, long step) {
        this.line = line;
        this.font = font;
        this.width = width;
        this.step = step;
    }

    /** Returns a marquee at its start. Line ends become spaces. */
    public static Marquee of(String text, Font font) {
        String line = String.join(" ", PlainText.lines(text));
        return new Marquee(line, font, font.width(line), 0);
    }

    /** Returns a copy scrolled this many dots from the start: give it a count of frames, or a time times a speed. */
    public Marquee at(long step) {
        return new Marquee(line, font, width, step);
    }

    @Override
    public void drawOn(Canvas canvas) {
        int top = (canvas.height() - font.height()) / 2;
        int drawnWidth =
                canvas.font(font).equals(font) ? width : canvas.font(font).width(line);
        for (int left :
                new Scroller(drawnWidth, canvas.width(), 2 * font.height(), VisualOrder.of(line)).leftEnds(step)) {
            canvas.text(left, top, line, font);
        }
    }
}
