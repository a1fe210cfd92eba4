package org.lcm4j.cli.picture;

import org.lcm4j.api.TextScreen;
import org.lcm4j.graphics.Align;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.Ink;
import org.lcm4j.graphics.TextStyle;
import org.lcm4j.graphics.VerticalAlign;

/** One page of the demo's tour, for both kinds of module. {@code progress} runs from 0 to 1 while it is on show. */
interface DemoPage {
    void draw(Canvas canvas, double progress);

    void write(TextScreen screen, double progress);

    /** Draws a title bar where there is room for one, and returns the rest of the canvas. */
    static Canvas titled(Canvas canvas, String title) {
        final int barHeight = 11;
        if (canvas.height() < 4 * barHeight) {
            return canvas;
        }
        canvas.fillRoundedRectangle(0, 0, canvas.width(), barHeight, 2);
        canvas.region(2, 2, canvas.width() - 4, 8).with(Ink.CLEAR).text(title, centred(Font.small()));
        return canvas.region(0, barHeight + 2, canvas.width(), canvas.height() - barHeight - 2);
    }

    static TextStyle centred(Font font) {
        return TextStyle.of(font).align(Align.CENTER).align(VerticalAlign.MIDDLE);
    }

    static void centre(TextScreen screen, int row, String text) {
        screen.text(Math.max(0, (screen.columns() - text.length()) / 2), row, text);
    }

    /** Returns progress that starts fast and comes to rest well before the end. */
    static double settled(double progress) {
        return 1 - Math.pow(1 - Math.min(1, progress * 1.5), 3);
    }
}
