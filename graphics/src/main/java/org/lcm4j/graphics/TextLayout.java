package org.lcm4j.graphics;

import java.util.ArrayList;
import java.util.List;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.api.internal.text.VisualOrder;
import org.lcm4j.graphics.Surface.Area;
import org.lcm4j.graphics.internal.font.Typesetter;

/** Text that a {@link TextStyle} has fitted into a box. Immutable, so it can be kept and drawn in every frame. */
public final class TextLayout implements Widget {
    private final TextStyle style;
    private final Area box;
    private final List<String> lines;
    private final List<String> inVisualOrder = new ArrayList<>();
    private final boolean cut;

    TextLayout(TextStyle style, String text, int width, int height) {
        this.style = style;
        this.box = Area.of(0, 0, width, height);
        LineBreaker breaker = new LineBreaker(style.font.typesetter(), width);
        // One line shows even in too low a box: the top of a text says more than nothing.
        long room = Math.max(1, ((long) height + style.lineGap) / pitch());
        List<String> fitted = new ArrayList<>();
        List<String> paragraphs = new ArrayList<>();
        boolean lost = false;
        for (String paragraph : PlainText.lines(text)) {
            for (String line : style.wraps ? breaker.wrap(paragraph, room + 1) : List.of(paragraph)) {
                if (fitted.size() < room) {
                    fitted.add(line);
                    paragraphs.add(paragraph);
                } else if (!line.isBlank()) {
                    lost = true;
                }
            }
        }
        boolean anyCut = lost || (height < style.font.height() && !fitted.get(0).isBlank());
        for (int i = 0; i < fitted.size(); i++) {
            String line = fitted.get(i);
            boolean incomplete = !breaker.fits(line.stripTrailing()) || (lost && i == fitted.size() - 1);
            fitted.set(i, breaker.cut(line, incomplete ? style.cutMark : ""));
            inVisualOrder.add(VisualOrder.of(fitted.get(i), paragraphs.get(i)));
            anyCut |= incomplete;
        }
        this.lines = List.copyOf(fitted);
        this.cut = anyCut;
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
        Typesetter typesetter = style.font.typesetter();
        Surface surface = canvas.surface().view(box, 0, 0);
        Surface stencil = surface.stencil();
        long top = (box.height() - height()) * style.verticalAlign.halvesAbove() / 2;
        for (String line : inVisualOrder) {
            stencil.text(
                    (box.width() - typesetter.width(line)) * style.align.halvesBefore() / 2, top, line, typesetter);
            top += pitch();
        }
        surface.stamp(stencil);
    }

    private long pitch() {
        return (long) style.font.height() + style.lineGap;
    }
}
