package org.lcm4j.api.internal.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** Reduces a user's text to what can be seen, so that none of it acts as a command or names a glyph slot. */
public final class PlainText {
    // As in a terminal, so that columns which line up there line up on the glass: at 0, 8 and 16 of 20.
    private static final int TAB_STOP = 8;
    private static final char ESCAPE = 0x1b;
    private static final char BELL = 0x07;
    private static final char ONE_BYTE_CSI = 0x9b;
    private static final char FIRST_COMBINING_MARK = 0x300;
    private static final int REPLACEMENT = 0xfffd;
    private static final char JOINER = 0x200d;
    private static final int FLAG = 0x1f3f3;

    // The limit of Unicode's stream-safe text (UAX 15). The normaliser takes quadratic time over a run of marks.
    private static final int MOST_MARKS = 30;

    private static final Map<Character, String> NAMED_CONTROLS = Map.of('\t', "\\t", '\n', "\\n", '\r', "\\r");

    private PlainText() {}

    /** Returns whether text is one line that {@link #lines} leaves as it is, with no marks and nothing to reorder. */
    public static boolean isSimple(String text) {
        for (int at = 0; at < text.length(); at++) {
            char unit = text.charAt(at);
            if ((unit < ' ' || unit > '~') && !isSimple(unit)) {
                return false;
            }
        }
        return true;
    }

    // Latin, Greek and Cyrillic letters, punctuation, currencies, arrows, boxes and dingbats.
    private static boolean isSimple(char unit) {
        return (unit >= 0xa0 && unit < FIRST_COMBINING_MARK && unit != 0xad)
                || (unit >= 0x388 && unit <= 0x482)
                || (unit >= 0x2010 && unit <= 0x2027)
                || (unit >= 0x20a0 && unit <= 0x20bf)
                || (unit >= 0x2190 && unit <= 0x22ff)
                || (unit >= 0x2500 && unit <= 0x27bf)
                || unit == 0x2007;
    }

    /**
     * Splits text at any line end into at least one line; a final line end makes no extra line. Where the text has line
     * feeds, a carriage return starts its line again, as a progress meter means it. The lines are composed (NFC), with
     * tabs expanded, escape sequences and invisible characters removed, lone surrogates replaced, and each emoji
     * sequence reduced to one character.
     */
    public static List<String> lines(String text) {
        if (isSimple(text)) {
            return List.of(text);
        }
        boolean hasLineFeeds = text.indexOf('\n') >= 0;
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        boolean returned = false;
        int at = 0;
        while (at < text.length()) {
            int codePoint = text.codePointAt(at);
            at += Character.charCount(codePoint);
            if (codePoint == '\r' && hasLineFeeds) {
                returned = true;
            } else if (endsLine(codePoint)) {
                lines.add(expandTabs(compose(line.toString())));
                line.setLength(0);
            } else if (codePoint == ESCAPE) {
                at = afterEscape(text, at);
            } else if (codePoint == ONE_BYTE_CSI) {
                at = afterFinal(text, at, '@');
            } else if (codePoint == JOINER && endsInSymbol(line) && at < text.length()) {
                at = isSymbol(text.codePointAt(at)) ? text.offsetByCodePoints(at, 1) : at;
            } else if (codePoint == '\t' || !isInvisible(codePoint)) {
                line.setLength(returned ? 0 : line.length());
                returned = false;
                append(line, isSurrogate(codePoint) ? REPLACEMENT : codePoint);
            }
        }
        if (line.length() > 0 || lines.isEmpty()) {
            lines.add(expandTabs(compose(line.toString())));
        }
        return List.copyOf(lines);
    }

    /** Returns the {@link #lines} with one code point for each cell: one for a grapheme, and two for a voiced kana. */
    public static List<String> cellLines(String text) {
        if (isSimple(text)) {
            return List.of(text);
        }
        List<String> lines = new ArrayList<>();
        for (String line : lines(text)) {
            StringBuilder cells = new StringBuilder(line.length());
            for (int at = 0; at < line.length(); at = line.offsetByCodePoints(at, 1)) {
                String parts = Kana.withMarkApart(line.codePointAt(at));
                cells.append(isMark(parts.codePointAt(0)) ? "" : parts);
            }
            lines.add(cells.toString());
        }
        return lines;
    }

    /** Counts the lines up to the last that is not blank, and at least the first. */
    public static int countToLastFilled(List<String> lines) {
        int count = lines.size();
        while (count > 1 && lines.get(count - 1).isBlank()) {
            count--;
        }
        return count;
    }

    /** Returns whether a character belongs to the grapheme before it: an accent, a vowel sign or a Hangul vowel. */
    public static boolean isMark(int codePoint) {
        if (codePoint < FIRST_COMBINING_MARK) {
            return false;
        }
        int type = Character.getType(codePoint);
        return type == Character.NON_SPACING_MARK
                || type == Character.ENCLOSING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || (codePoint >= 0x1160 && codePoint <= 0x11ff);
    }

    // A skin tone is dropped, and the two letters that name a country become one flag.
    private static void append(StringBuilder line, int codePoint) {
        boolean skinTone = codePoint >= 0x1f3fb && codePoint <= 0x1f3ff;
        if (isFlagLetter(codePoint) && endsInSymbol(line) && isFlagLetter(line.codePointBefore(line.length()))) {
            line.setLength(line.length() - 2);
            line.appendCodePoint(FLAG);
        } else if (!(skinTone && line.length() > 0) && !(isMark(codePoint) && endsInMostMarks(line))) {
            line.appendCodePoint(codePoint);
        }
    }

    private static boolean endsInMostMarks(StringBuilder line) {
        int marks = 0;
        for (int at = line.length(); at > 0 && isMark(line.codePointBefore(at)); marks++) {
            at = line.offsetByCodePoints(at, -1);
        }
        return marks >= MOST_MARKS;
    }

    private static boolean endsInSymbol(StringBuilder line) {
        return line.length() > 0 && isSymbol(line.codePointBefore(line.length()));
    }

    // By block, since emoji are added faster than Java learns of them.
    private static boolean isSymbol(int codePoint) {
        return (codePoint >= 0x2190 && codePoint <= 0x2bff) || (codePoint >= 0x1f000 && codePoint <= 0x1faff);
    }

    private static boolean isFlagLetter(int codePoint) {
        return codePoint >= 0x1f1e6 && codePoint <= 0x1f1ff;
    }

    /** Makes text safe within one line of a message: controls and invisible characters are shown as escapes. */
    public static String forTerminal(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int codePoint : text.codePoints().toArray()) {
            if (endsLine(codePoint) || isInvisible(codePoint) || isSurrogate(codePoint)) {
                for (char unit : Character.toChars(codePoint)) {
                    safe.append(NAMED_CONTROLS.getOrDefault(
                            unit, "\\u" + HexFormat.of().toHexDigits(unit)));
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

    // Latin text is composed already, and a command that shows it need not load the normaliser's tables.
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
