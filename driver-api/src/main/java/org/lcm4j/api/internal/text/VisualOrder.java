package org.lcm4j.api.internal.text;

import java.text.Bidi;

/** Puts a line with Hebrew or Arabic in it into the order in which it is seen, from left to right. */
public final class VisualOrder {
    private static final char FIRST_RIGHT_TO_LEFT = 0x590;
    private static final String MIRRORED_PAIRS = "()[]{}<>«»‹›≤≥";

    // Bidi takes quadratic time over brackets, so a line far longer than any display is ordered in pieces.
    private static final int PIECE = 1024;

    private VisualOrder() {}

    /** Returns whether a paragraph reads from the right, which its first letter decides. */
    public static boolean isRightToLeft(String paragraph) {
        for (int at = 0; at < paragraph.length(); at = paragraph.offsetByCodePoints(at, 1)) {
            byte direction = Character.getDirectionality(paragraph.codePointAt(at));
            if (direction == Character.DIRECTIONALITY_LEFT_TO_RIGHT) {
                return false;
            }
            if (direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
                    || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC) {
                return true;
            }
        }
        return false;
    }

    /** Orders one line of a paragraph, which may be all of it. Spaces at either end of the line stay where they are. */
    public static String of(String line, String paragraph) {
        if (!hasRightToLeft(paragraph)) {
            return line;
        }
        boolean fromRight = isRightToLeft(paragraph);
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

    private static boolean hasRightToLeft(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) >= FIRST_RIGHT_TO_LEFT) {
                return Bidi.requiresBidi(text.toCharArray(), at, text.length());
            }
        }
        return false;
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
