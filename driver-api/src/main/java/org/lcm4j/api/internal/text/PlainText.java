package org.lcm4j.api.internal.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/** Reduces a user's text to what can be seen, so that none of it acts as a command or names a glyph slot. */
public final class PlainText {
    // As in a terminal, so that columns which line up there line up on the glass: at 0, 8 and 16 of 20.
    private static final int TAB_STOP = 8;
    private static final char ESCAPE = 0x1b;
    private static final char BELL = 0x07;
    private static final char ONE_BYTE_CSI = 0x9b;
    private static final char FIRST_COMBINING_MARK = 0x300;
    private static final int REPLACEMENT = 0xfffd;

    private PlainText() {}

    /**
     * Splits text at any line end into at least one line; a final line end makes no extra line. The lines are composed
     * (NFC), with tabs expanded, escape sequences and invisible characters removed, and lone surrogates replaced.
     */
    public static List<String> lines(String text) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            int codePoint = text.codePointAt(at);
            at += Character.charCount(codePoint);
            if (endsLine(codePoint)) {
                lines.add(expandTabs(compose(line.toString())));
                line.setLength(0);
                at = codePoint == '\r' ? afterCarriageReturn(text, at) : at;
            } else if (codePoint == ESCAPE) {
                at = afterEscape(text, at);
            } else if (codePoint == ONE_BYTE_CSI) {
                at = afterFinal(text, at, '@');
            } else if (codePoint == '\t' || !isInvisible(codePoint)) {
                line.appendCodePoint(isSurrogate(codePoint) ? REPLACEMENT : codePoint);
            }
        }
        if (line.length() > 0 || lines.isEmpty()) {
            lines.add(expandTabs(compose(line.toString())));
        }
        return List.copyOf(lines);
    }

    /** Makes text safe within one line of a message: controls and invisible characters are shown as escapes. */
    public static String forTerminal(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        int at = 0;
        while (at < text.length()) {
            int codePoint = text.codePointAt(at);
            at += Character.charCount(codePoint);
            int named = "\t\n\r".indexOf(codePoint);
            if (named >= 0) {
                safe.append('\\').append("tnr".charAt(named));
            } else if (endsLine(codePoint) || isInvisible(codePoint) || isSurrogate(codePoint)) {
                for (char unit : Character.toChars(codePoint)) {
                    safe.append("\\u").append(Integer.toHexString(0x10000 | unit), 1, 5);
                }
            } else {
                safe.appendCodePoint(codePoint);
            }
        }
        return safe.toString();
    }

    private static boolean endsLine(int codePoint) {
        return (codePoint >= '\n' && codePoint <= '\r')
                || codePoint == 0x85
                || codePoint == 0x2028
                || codePoint == 0x2029;
    }

    private static boolean isSurrogate(int codePoint) {
        return codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
    }

    private static boolean isInvisible(int codePoint) {
        if (codePoint < 0xa0) {
            return Character.isISOControl(codePoint);
        }
        boolean variationSelector =
                (codePoint >= 0xfe00 && codePoint <= 0xfe0f) || (codePoint >= 0xe0100 && codePoint <= 0xe01ef);
        boolean graphemeJoiner = codePoint == 0x34f;
        return variationSelector || graphemeJoiner || Character.getType(codePoint) == Character.FORMAT;
    }

    // CR CR LF is one line end too: CR LF that went through a text-mode stream or a terminal a second time.
    private static int afterCarriageReturn(String text, int at) {
        if (text.startsWith("\r\n", at)) {
            return at + 2;
        }
        return text.startsWith("\n", at) ? at + 1 : at;
    }

    private static int afterEscape(String text, int at) {
        if (text.startsWith("[", at)) {
            return afterFinal(text, at + 1, '@');
        }
        if (at < text.length() && "]PX^_".indexOf(text.charAt(at)) >= 0) {
            return endOfControlString(text, at);
        }
        return afterFinal(text, at, '0');
    }

    private static int afterFinal(String text, int start, char lowestFinal) {
        int at = start;
        while (at < text.length() && text.charAt(at) >= ' ' && text.charAt(at) < lowestFinal) {
            at++;
        }
        return at < text.length() && text.charAt(at) >= lowestFinal && text.charAt(at) <= '~' ? at + 1 : at;
    }

    // Stops before the terminator, which is then dropped like any control. An open string loses only its own line.
    private static int endOfControlString(String text, int start) {
        for (int at = start; at < text.length(); at++) {
            char unit = text.charAt(at);
            if (unit == BELL || unit == ESCAPE || unit == 0x9c || endsLine(unit)) {
                return at;
            }
        }
        return text.length();
    }

    private static String compose(String line) {
        for (int at = 0; at < line.length(); at++) {
            if (line.charAt(at) >= FIRST_COMBINING_MARK) {
                return Normalizer.normalize(line, Normalizer.Form.NFC);
            }
        }
        return line;
    }

    private static String expandTabs(String line) {
        if (line.indexOf('\t') < 0) {
            return line;
        }
        StringBuilder expanded = new StringBuilder();
        int start = 0;
        for (int tab = line.indexOf('\t'); tab >= 0; tab = line.indexOf('\t', start)) {
            expanded.append(line, start, tab).append(" ".repeat(TAB_STOP - line.codePointCount(start, tab) % TAB_STOP));
            start = tab + 1;
        }
        return expanded.append(line, start, line.length()).toString();
    }
}
