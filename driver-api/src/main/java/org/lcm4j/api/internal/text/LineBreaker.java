package org.lcm4j.api.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Breaks and cuts {@linkplain PlainText plain text} to a width, in cells or in dots.
 *
 * @param advance how much of the width a code point takes
 * @param cutMark what shows where text is left out; it may be empty
 */
public record LineBreaker(IntUnaryOperator advance, long width, String cutMark) {
    public static final String ELLIPSIS = "…";

    private static final String HYPHENS = "-‐–—";
    private static final String NEVER_FIRST = "、。，．！？：；）」』ーﾞﾟ";

    /** What becomes of a line that is too long. */
    public enum LongLines {
        /** It loses its end. */
        CUT,
        /** It goes on in the next row, as far as spare rows allow without pushing a later line off. */
        FLOW,
        /** It is broken between words. */
        WRAP
    }

    /** A row in the order of reading, and the order of the paragraph that it is from. */
    public record Line(String text, VisualOrder order) {
        // Only after it was cut, so that Hebrew too loses its end and not its start.
        public String asSeen() {
            return order.apply(text);
        }
    }

    /** At least one line, and whether anything but blank space was left out. */
    public record Fitted(List<Line> lines, boolean isCut) {}

    /** Returns the one for {@link PlainText#cellLines}. */
    public static LineBreaker ofCells(int columns) {
        return new LineBreaker(codePoint -> 1, columns, ELLIPSIS);
    }

    /** Fits paragraphs into at least one row. */
    public Fitted fit(List<String> paragraphs, long rows, LongLines longLines) {
        List<Line> broken = breakUp(paragraphs, rows, longLines);
        List<Line> shown = broken.subList(0, (int) Math.min(rows, broken.size()));
        boolean linesAreLost = false;
        for (Line line : broken.subList(shown.size(), broken.size())) {
            linesAreLost |= !line.text.isBlank();
        }
        List<Line> lines = new ArrayList<>();
        boolean isCut = false;
        for (Line line : shown) {
            int end = endOfFit(line.text, 0, width);
            boolean incomplete = !line.text.substring(end).isBlank() || (linesAreLost && lines.size() == rows - 1);
            String kept = line.text.substring(0, end);
            lines.add(new Line(incomplete ? markedAsCut(kept) : kept, line.order));
            isCut |= incomplete;
        }
        return new Fitted(lines, isCut);
    }

    private List<Line> breakUp(List<String> paragraphs, long rows, LongLines longLines) {
        int count = longLines == LongLines.FLOW ? PlainText.countToLastFilled(paragraphs) : paragraphs.size();
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            String paragraph = paragraphs.get(i);
            List<String> parts = switch (longLines) {
                case CUT -> List.of(paragraph);
                case FLOW -> flow(paragraph.stripTrailing(), rows - lines.size() - (count - i));
                // One more than there is room for shows that something is lost.
                case WRAP -> wrap(paragraph, rows - lines.size() + 1);
            };
            VisualOrder order = VisualOrder.of(paragraph);
            for (String part : parts) {
                lines.add(new Line(part, order));
            }
        }
        return lines;
    }

    private List<String> flow(String paragraph, long spareRows) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        do {
            int end = lines.size() < spareRows ? endOfFullLine(paragraph, start) : paragraph.length();
            lines.add(paragraph.substring(start, end));
            start = end;
        } while (start < paragraph.length());
        return lines;
    }

    /** Returns the first lines of a paragraph, without the spaces at which it broke. */
    private List<String> wrap(String paragraph, long most) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        do {
            int end = endOfWrappedLine(paragraph, start);
            String line = paragraph.substring(start, end).stripTrailing();
            start = end;
            while (start < paragraph.length() && Character.isWhitespace(paragraph.charAt(start))) {
                start++;
            }
            // An indent that leaves no room for its first word gives way to it.
            if (!line.isEmpty() || start == paragraph.length()) {
                lines.add(line);
            }
        } while (start < paragraph.length() && (lines.isEmpty() || lines.size() < most));
        return lines;
    }

    private int endOfWrappedLine(String text, int start) {
        int end = endOfFullLine(text, start);
        if (end == text.length()) {
            return end;
        }
        for (int at = end; at > start; at = text.offsetByCodePoints(at, -1)) {
            if (mayBreakBefore(text, at)) {
                return at;
            }
        }
        return end;
    }

    /** A character that is wider than any line still gets one, so that the text goes on. */
    private int endOfFullLine(String text, int start) {
        int end = endOfFit(text, start, width);
        return end > start || end == text.length() ? end : text.offsetByCodePoints(start, 1);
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

    /** Returns as much of a line as fits before the mark, and the mark; without it if there is no room even for that. */
    private String markedAsCut(String line) {
        long room = width - cutMark.codePoints().map(advance).sum();
        return cutMark.isEmpty() || room < 0
                ? line
                : line.substring(0, endOfFit(line, 0, room)).stripTrailing() + cutMark;
    }

    /** Returns where the room ends, or a character before where that would part a kana from its voicing mark. */
    private int endOfFit(String text, int start, long room) {
        long pen = 0;
        for (int at = start; at < text.length(); ) {
            int codePoint = text.codePointAt(at);
            pen += advance.applyAsInt(codePoint);
            if (pen > room) {
                return at > start && Kana.isVoicingMark(codePoint) ? text.offsetByCodePoints(at, -1) : at;
            }
            at += Character.charCount(codePoint);
        }
        return text.length();
    }
}
