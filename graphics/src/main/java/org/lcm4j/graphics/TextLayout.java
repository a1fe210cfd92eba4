package org.lcm4j.graphics;

import java.util.List;
import org.lcm4j.api.internal.text.LineBreaker;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.graphics.Surface.Area;
import org.lcm4j.graphics.internal.font.Typesetter;

/** Text that a {@link TextStyle} has fitted into a box. Immutable, so it can be kept and drawn in every frame. */
public final class TextLayout implements Widget {
    private final TextStyle style;
    private final String text;
    private final Area box;
    private final List<String> lines;
    private final List<String> inVisualOrder;
    private final boolean cut;

    TextLayout(TextStyle style, String text, int width, int height) {
        this.style = style;
        this.text = text;
        this.box = Area.of(0, 0, width, height);
        // One line shows even in too low a box: the top of a text says more than nothing.
        long rows = Math.max(1, ((long) height + style.lineGap) / pitch());
        List<String> paragraphs = PlainText.lines(text);
        LineBreaker.Fitted fitted =
                style.font.typesetter().breaker(width, style.cutMark).fit(paragraphs, rows, style.longLines);
        this.lines = fitted.lines().stream().map(LineBreaker.Line::text).toList();
        this.inVisualOrder =
                fitted.lines().stream().map(LineBreaker.Line::asSeen).toList();
        this.cut = fitted.isCut()
                || (height < style.font.height() && !paragraphs.get(0).isBlank());
    }

    /** Returns the lines as they are shown, with any ellipsis, each in the order of reading. */
    public List<String> lines() {
        return lines;
    }

    /** Returns whether any of the text, other than blank space, did not fit. */
    public boolean isCut() {
        return cut;
    }

    /** Returns the width of the widest line in dots. */
    public int width() {
        long widest = 0;
        for (String line : lines) {
            widest = Math.max(widest, style.font.typesetter().width(line));
        }
        return (int) widest;
    }

    /** Returns the height of all the lines in dots. */
    public int height() {
        return (int) (lines.size() * pitch() - style.lineGap);
    }

    /** Draws the box with its top left at the canvas's (0, 0). */
    @Override
    public void drawOn(Canvas canvas) {
        Font font = canvas.font(style.font);
        if (!font.equals(style.font)) {
            // The canvas's lettering may give characters other widths.
            style.in(font).layout(text, (int) box.width(), (int) box.height()).drawOn(canvas);
            return;
        }
        Typesetter typesetter = font.typesetter();
        Surface surface = canvas.surface().view(box, 0, 0);
        Surface stencil = surface.stencil();
        long top = style.verticalAlign.offset((int) box.height() - height());
        for (String line : inVisualOrder) {
            stencil.text(style.align.offset((int) (box.width() - typesetter.width(line))), top, line, typesetter);
            top += pitch();
        }
        surface.stamp(stencil);
    }

    private long pitch() {
        return (long) style.font.height() + style.lineGap;
    }
}
