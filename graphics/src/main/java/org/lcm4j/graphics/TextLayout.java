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
        List<VisualOrder> orders = new ArrayList<>();
        boolean lost = false;
        for (String paragraph : PlainText.lines(text)) {
            VisualOrder order = VisualOrder.of(paragraph);
            for (String line : style.wraps ? breaker.wrap(paragraph, room + 1) : List.of(paragraph)) {
                if (fitted.size() < room) {
                    fitted.add(line);
                    orders.add(order);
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
            inVisualOrder.add(orders.get(i).apply(fitted.get(i)));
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

    /** Breaks and cuts lines of plain text to a width. */
    private record LineBreaker(Typesetter typesetter, int width) {
        private static final String HYPHENS = "-‐–—";
        private static final String NEVER_FIRST = "、。，．！？：；）」』ーﾞﾟ";

        boolean fits(String line) {
            return endOfFit(line, 0, width) == line.length();
        }

        /** Returns as much of a line as fits before a mark, and the mark; without it if there is no room even for that. */
        String cut(String line, String mark) {
            long room = mark.isEmpty()
                    ? -1
                    : width - typesetter.width(mark) - typesetter.face().gap();
            return room < 0
                    ? line.substring(0, endOfFit(line, 0, width))
                    : line.substring(0, endOfFit(line, 0, room)).stripTrailing() + mark;
        }

        /** Returns the first lines of a paragraph, without the spaces at which it broke. */
        List<String> wrap(String paragraph, long most) {
            List<String> lines = new ArrayList<>();
            int start = 0;
            do {
                int end = endOfLine(paragraph, start);
                String line = paragraph.substring(start, end).stripTrailing();
                start = end;
                while (start < paragraph.length() && Character.isWhitespace(paragraph.charAt(start))) {
                    start++;
                }
                // An indent that leaves no room for its first word gives way to it.
                if (!line.isEmpty() || start == paragraph.length()) {
                    lines.add(line);
                }
            } while (start < paragraph.length() && lines.size() < most);
            return lines;
        }

        private int endOfLine(String text, int start) {
            int end = endOfFit(text, start, width);
            if (end == text.length()) {
                return end;
            }
            for (int at = end; at > start; at = text.offsetByCodePoints(at, -1)) {
                if (mayBreakBefore(text, at)) {
                    return at;
                }
            }
            return end > start ? end : text.offsetByCodePoints(start, 1);
        }

        private int endOfFit(String text, int start, long room) {
            long pen = -typesetter.face().gap();
            int at = start;
            while (at < text.length()) {
                int codePoint = text.codePointAt(at);
                pen += typesetter.character(codePoint).advance;
                if (pen > room) {
                    break;
                }
                at += Character.charCount(codePoint);
            }
            return at;
        }

        private static boolean mayBreakBefore(String text, int at) {
            int before = text.codePointBefore(at);
            int after = text.codePointAt(at);
            if (Character.isWhitespace(before) || Character.isWhitespace(after)) {
                return true;
            }
            if (HYPHENS.indexOf(before) >= 0) {
                // Only within a word: "-5" and "--help" stay whole.
                return at >= 2 && Character.isLetterOrDigit(text.codePointBefore(at - 1));
            }
            return (isUnspaced(before) || isUnspaced(after)) && NEVER_FIRST.indexOf(after) < 0;
        }

        private static boolean isUnspaced(int codePoint) {
            boolean kana = codePoint >= 0x3041 && codePoint <= 0x30ff;
            return kana || (codePoint > 0x3000 && Character.isIdeographic(codePoint));
        }
    }
}
