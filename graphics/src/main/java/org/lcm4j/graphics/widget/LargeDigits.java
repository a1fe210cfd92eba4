package org.lcm4j.graphics.widget;

import java.util.List;
import java.util.Objects;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.graphics.Align;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.TextStyle;
import org.lcm4j.graphics.VerticalAlign;
import org.lcm4j.graphics.Widget;

/**
 * A reading such as "21.5 °C" or "12:34", centred, in the largest built-in face and scale that shows all of it.
 * Immutable.
 */
public final class LargeDigits implements Widget {
    private static final int GREATEST_SCALE = 16;

    private final String text;
    private final int lines;

    private LargeDigits(String text) {
        this.text = text;
        this.lines = PlainText.lines(text).size();
    }

    /** Returns a widget for this text. Pad a number with figure spaces (U+2007) to keep its size and place steady. */
    public static LargeDigits of(String text) {
        return new LargeDigits(Objects.requireNonNull(text));
    }

    @Override
    public void drawOn(Canvas canvas) {
        TextStyle style = TextStyle.of(largestThatFits(canvas));
        canvas.text(text, style.align(Align.CENTER).align(VerticalAlign.MIDDLE).ellipsis());
    }

    private Font largestThatFits(Canvas canvas) {
        for (Font font : List.of(Font.digits(), Font.large())) {
            int across = canvas.width() / Math.max(1, canvas.font(font).width(text));
            int scale = Math.min(across, canvas.height() / font.height() / lines);
            if (scale > 0) {
                return font.scaled(Math.min(scale, GREATEST_SCALE));
            }
        }
        return Font.small();
    }
}
