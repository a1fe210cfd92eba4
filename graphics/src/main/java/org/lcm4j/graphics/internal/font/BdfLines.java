package org.lcm4j.graphics.internal.font;

import java.util.List;
import java.util.Locale;

/**
 * The lines of a BDF file, as words. All that matters in one is ASCII, so passing over every other byte reads it alike
 * in UTF-8, UTF-16 and any code page, with or without a byte-order mark.
 */
final class BdfLines {
    private static final int LONGEST_KEPT = 1024;

    private final byte[] file;
    private List<String> words = List.of();
    private int position;
    private int number;
    private byte lastEnd;

    BdfLines(byte[] file) {
        this.file = file;
    }

    static boolean startLikeBdf(byte[] head) {
        return List.of("STARTFONT", "STARTCHAR").contains(new BdfLines(head).nextOrNothing());
    }

    /** Moves to the next line that is neither blank nor a comment, and returns its first word in capitals. */
    String next() throws BadFontException {
        String keyword = nextOrNothing();
        if (keyword.isEmpty()) {
            throw BadFontException.cutShort();
        }
        return keyword;
    }

    /** Does as {@link #next}, but returns nothing at the end of the file. */
    String nextOrNothing() {
        while (position < file.length) {
            words = FontSheet.words(readLine());
            String keyword = words.isEmpty() ? "COMMENT" : words.get(0).toUpperCase(Locale.ROOT);
            if (!keyword.equals("COMMENT")) {
                return keyword;
            }
        }
        return "";
    }

    /** Returns a word of this line, or nothing if the line is shorter. */
    String word(int index) {
        return index < words.size() ? words.get(index) : "";
    }

    int integer(int index) throws BadFontException {
        try {
            return Integer.parseInt(word(index));
        } catch (NumberFormatException e) {
            throw wrong("a whole number as word " + (index + 1));
        }
    }

    BadFontException wrong(String expected) {
        return new BadFontException(
                "is damaged: line " + number + " should have " + expected + "; correct it or get a fresh copy");
    }

    private String readLine() {
        StringBuilder line = new StringBuilder();
        while (position < file.length) {
            byte unit = file[position++];
            boolean secondHalfOfEnd = unit == '\n' && lastEnd == '\r';
            lastEnd = unit == 0 ? lastEnd : unit;
            if ((unit == '\n' || unit == '\r') && !secondHalfOfEnd) {
                break;
            }
            // 0xA0 ends a no-break space in every usual encoding, as in a font pasted from a web page.
            boolean parts = unit == '\t' || unit == '"' || unit == (byte) 0xa0;
            if ((parts || unit >= ' ') && line.length() < LONGEST_KEPT) {
                line.append(parts ? ' ' : (char) unit);
            }
        }
        number++;
        return line.toString();
    }
}
