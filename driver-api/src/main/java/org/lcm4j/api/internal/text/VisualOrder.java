package org.lcm4j.api.internal.text;

import java.text.Bidi;

/** How the lines of a paragraph are put into the order in which they are seen, from left to right. */
public enum VisualOrder {
    /** It has no Hebrew or Arabic. */
    AS_WRITTEN,
    /** It has some, but its first letter is of another script. */
    FROM_LEFT,
    /** Its first letter is Hebrew or Arabic. */
    FROM_RIGHT;

    private static final String MIRRORED_PAIRS = "()[]{}<>«»‹›≤≥";

    // Bidi takes quadratic time over brackets, so a line far longer than any display is ordered in pieces.
    private static final int PIECE = 1024;

    public static VisualOrder of(String paragraph) {
        boolean startsFromLeft = false;
        for (int at = 0; at < paragraph.length(); ) {
            int codePoint = paragraph.codePointAt(at);
            at += Character.charCount(codePoint);
            byte direction = Character.getDirectionality(codePoint);
            if (direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
                    || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC) {
                return startsFromLeft ? FROM_LEFT : FROM_RIGHT;
            }
            startsFromLeft |= direction == Character.DIRECTIONALITY_LEFT_TO_RIGHT;
        }
        return AS_WRITTEN;
    }

    /** Orders a line that is a whole paragraph. */
    public static String ofLine(String line) {
        return of(line).apply(line);
    }

    /** Orders one line of the paragraph. Spaces at either end of the line stay where they are. */
    public String apply(String line) {
        if (this == AS_WRITTEN) {
            return line;
        }
        boolean fromRight = this == FROM_RIGHT;
        int start = line.length() - line.stripLeading().length();
        int end = Math.max(start, line.stripTrailing().length());
        char[] seen = line.toCharArray();
        for (int from = start, to; from < end; from = to) {
            to = Math.min(end, from + PIECE);
            to += to < end && Character.isLowSurrogate(line.charAt(to)) ? 1 : 0;
            String piece = reorder(
                    line.substring(from, to), fromRight ? Bidi.DIRECTION_RIGHT_TO_LEFT : Bidi.DIRECTION_LEFT_TO_RIGHT);
            piece.getChars(0, piece.length(), seen, fromRight ? start + end - to : from);
        }
        return new String(seen);
    }

    private static String reorder(String text, int direction) {
        Bidi bidi = new Bidi(text, direction);
        byte[] levels = new byte[bidi.getRunCount()];
        String[] runs = new String[levels.length];
        for (int i = 0; i < runs.length; i++) {
            levels[i] = (byte) bidi.getRunLevel(i);
            String run = text.substring(bidi.getRunStart(i), bidi.getRunLimit(i));
            runs[i] = levels[i] % 2 == 0 ? run : reversed(run);
        }
        Bidi.reorderVisually(levels, 0, runs, 0, runs.length);
        return String.join("", runs);
    }

    // A mark stays after its letter, over which it is drawn.
    private static String reversed(String run) {
        StringBuilder reversed = new StringBuilder(run.length());
        for (int end = run.length(), start = end; end > 0; end = start) {
            do {
                start = run.offsetByCodePoints(start, -1);
            } while (start > 0 && PlainText.isMark(run.codePointAt(start)));
            int pair = MIRRORED_PAIRS.indexOf(run.charAt(start));
            reversed.append(pair < 0 ? run.charAt(start) : MIRRORED_PAIRS.charAt(pair ^ 1));
            reversed.append(run, start + 1, end);
        }
        return reversed.toString();
    }
}
