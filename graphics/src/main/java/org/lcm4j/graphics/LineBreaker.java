package org.lcm4j.graphics;

import java.util.ArrayList;
import java.util.List;
import org.lcm4j.graphics.internal.font.Typesetter;

/** Breaks and cuts lines of plain text to a width. */
record LineBreaker(Typesetter typesetter, int width) {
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
