package org.lcm4j.graphics;

import java.util.Objects;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.internal.text.LineBreaker;
import org.lcm4j.api.internal.text.LineBreaker.LongLines;
import org.lcm4j.graphics.internal.font.Sprite;

/**
 * How text is fitted into a box. Immutable: each method returns a changed copy.
 *
 * <pre>{@code
 * TextLayout layout = TextStyle.of(Font.large()).align(Align.CENTER).wrap().ellipsis().layout(message, 128, 64);
 * canvas.draw(layout);
 * boolean more = layout.isCut();
 * }</pre>
 */
public final class TextStyle {
    final Font font;
    final Align align;
    final VerticalAlign verticalAlign;
    final int lineGap;
    final LongLines longLines;
    final String cutMark;

    private TextStyle(
            Font font, Align align, VerticalAlign verticalAlign, int lineGap, LongLines longLines, String cutMark) {
        this.font = Objects.requireNonNull(font);
        this.align = Objects.requireNonNull(align);
        this.verticalAlign = Objects.requireNonNull(verticalAlign);
        this.lineGap = lineGap;
        this.longLines = longLines;
        this.cutMark = cutMark;
    }

    /** Returns the style that starts at the top left and cuts each line after its last whole character. */
    public static TextStyle of(Font font) {
        return new TextStyle(font, Align.LEFT, VerticalAlign.TOP, 0, LongLines.CUT, "");
    }

    TextStyle in(Font other) {
        return other.equals(font) ? this : new TextStyle(other, align, verticalAlign, lineGap, longLines, cutMark);
    }

    /** Places each line across the box. */
    public TextStyle align(Align across) {
        return new TextStyle(font, across, verticalAlign, lineGap, longLines, cutMark);
    }

    /** Places the lines down the box. */
    public TextStyle align(VerticalAlign down) {
        return new TextStyle(font, align, down, lineGap, longLines, cutMark);
    }

    /** Leaves this many more rows between lines, up to 512. A negative gap, less than a line, draws them closer. */
    public TextStyle lineGap(int dots) {
        Checks.range("the gap between lines", dots, 1 - font.height(), Sprite.MAX_SIDE);
        return new TextStyle(font, align, verticalAlign, dots, longLines, cutMark);
    }

    /** Breaks long lines at spaces, after hyphens and between ideographs, and inside a word that fits no line. */
    public TextStyle wrap() {
        return new TextStyle(font, align, verticalAlign, lineGap, LongLines.WRAP, cutMark);
    }

    /** Continues a long line on the next, as far as the box has lines to spare without pushing a later one out. */
    public TextStyle flow() {
        return new TextStyle(font, align, verticalAlign, lineGap, LongLines.FLOW, cutMark);
    }

    /** Shows "…" wherever text was cut. */
    public TextStyle ellipsis() {
        return new TextStyle(font, align, verticalAlign, lineGap, longLines, LineBreaker.ELLIPSIS);
    }

    /** Fits text into a box. For the size that a text needs, give {@link Integer#MAX_VALUE} for either side. */
    public TextLayout layout(String text, int width, int height) {
        return new TextLayout(this, text, Canvas.size("a width", width), Canvas.size("a height", height));
    }
}
