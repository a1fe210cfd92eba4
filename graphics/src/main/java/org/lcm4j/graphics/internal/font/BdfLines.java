package org.lcm4j.graphics.internal.font;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.lcm4j.graphics.internal.font.FontFile.BadFontException;

/**
 * The lines of a BDF file, a word at a time. A font may have a million, so a word is compared where it lies. All that
 * matters is ASCII, so passing over every other byte reads UTF-8, UTF-16 and any code page alike.
 */
final class BdfLines {
    private static final int CAPITAL = 0x5f;
    private static final int LONGEST_KEPT = 1024;
    private static final long HASH_FACTOR = 0x100000001b3L;
    private static final int[] SHAPES = new int[256];

    static {
        for (int unit = 0; unit < SHAPES.length; unit++) {
            SHAPES[unit] = HexFormat.isHexDigit(unit) ? '0' : unit;
        }
    }

    private final byte[] file;
    private int start;
    private int position;

    BdfLines(byte[] bytes) {
        boolean isUtf16 = text(bytes, 0, Math.min(8, bytes.length)).contains("\0");
        file = isUtf16 ? text(bytes, 0, bytes.length).replace("\0", "").getBytes(StandardCharsets.ISO_8859_1) : bytes;
    }

    static boolean startLikeBdf(byte[] head) {
        BdfLines first = new BdfLines(head).nextOrEnd();
        return first.is("STARTFONT") || first.is("STARTCHAR");
    }

    int position() {
        return position;
    }

    void moveTo(int place) {
        position = place;
    }

    /** Moves to the first word of the next line that is neither blank nor a comment. */
    BdfLines next() throws BadFontException {
        if (nextOrEnd().is("")) {
            throw BadFontException.damaged("it ends too soon");
        }
        return this;
    }

    /** Does as {@link #next}, but finds an empty word at the end of the file. */
    BdfLines nextOrEnd() {
        do {
            int at = position;
            while (at > 0 && at < file.length && !endsLine(file[at])) {
                at++;
            }
            while (at < file.length && partsWords(file[at])) {
                at++;
            }
            takeWordAt(at);
        } while (is("COMMENT"));
        return this;
    }

    /** Moves to the next word of this line, which is empty if there is no more. */
    BdfLines nextWord() {
        int at = position;
        while (at < file.length && partsWords(file[at]) && !endsLine(file[at])) {
            at++;
        }
        return takeWordAt(at);
    }

    private BdfLines takeWordAt(int from) {
        int at = from;
        while (at < file.length && !partsWords(file[at])) {
            at++;
        }
        start = from;
        position = at;
        return this;
    }

    /** Returns whether the word is this one, in any letter case. */
    boolean is(String capitals) {
        boolean same = position - start == capitals.length();
        for (int at = start; same && at < position; at++) {
            same = (file[at] & CAPITAL) == capitals.charAt(at - start);
        }
        return same;
    }

    String word() {
        return text(file, start, Math.min(position - start, LONGEST_KEPT));
    }

    int nextInteger() throws BadFontException {
        nextWord();
        boolean signed = position - start > 1 && (file[start] == '-' || file[start] == '+');
        long value = 0;
        int at = signed ? start + 1 : start;
        for (; at < position && file[at] >= '0' && file[at] <= '9' && value <= Integer.MAX_VALUE; at++) {
            value = 10 * value + file[at] - '0';
        }
        if (at < position || start == position || value > Integer.MAX_VALUE) {
            throw wrong("a whole number");
        }
        return (int) (file[start] == '-' ? -value : value);
    }

    /** Returns whether this word is nothing but hex digits, and at least so many. */
    boolean isHex(int digits) {
        int at = start;
        while (at < position && HexFormat.isHexDigit(file[at])) {
            at++;
        }
        return at == position && at - start >= digits;
    }

    /**
     * Moves past the P of BITMAP to the R of ENDCHAR, and returns a hash of the way there, in which all hex digits of
     * the rows count alike; or 0 if it ends in another word.
     */
    long skipShape() {
        long hash = 0;
        int at = position;
        for (; at < file.length && (file[at] & CAPITAL) != 'P' && (file[at] & CAPITAL) != 'R'; at++) {
            hash = hash * HASH_FACTOR + file[at];
        }
        for (; at < file.length && (file[at] & CAPITAL) != 'R'; at++) {
            hash = hash * HASH_FACTOR + SHAPES[file[at] & 0xff];
        }
        return takeWordAt(at + 1 - "ENDCHAR".length()).is("ENDCHAR") ? hash : 0;
    }

    BadFontException wrong(String expected) {
        long line = (text(file, 0, start) + ".").lines().count();
        return new BadFontException(
                "is damaged: line " + line + " should have " + expected + "; correct it or get a fresh copy");
    }

    private static String text(byte[] bytes, int from, int length) {
        return new String(bytes, from, length, StandardCharsets.ISO_8859_1);
    }

    private static boolean endsLine(byte unit) {
        return unit == '\n' || unit == '\r';
    }

    // Bytes beyond ASCII are negative, so a byte-order mark and a no-break space are blanks too.
    private static boolean partsWords(byte unit) {
        return unit <= ' ' || unit == '"';
    }
}
