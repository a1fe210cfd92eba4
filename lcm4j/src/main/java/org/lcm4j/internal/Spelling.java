package org.lcm4j.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import org.lcm4j.api.internal.text.PlainText;

/** Helps messages about a word that was not understood. */
public final class Spelling {
    private static final int LONGEST_QUOTE = 60;

    private Spelling() {}

    /** Returns a user's word in quotes, safe for a terminal and of modest length. */
    public static String quote(String word) {
        boolean tooLong = word.codePointCount(0, word.length()) > LONGEST_QUOTE;
        String shown = tooLong ? word.substring(0, word.offsetByCodePoints(0, LONGEST_QUOTE)) + "..." : word;
        return "'" + PlainText.forTerminal(shown) + "'";
    }

    /** Returns a name in lower case, without its spaces and punctuation. */
    public static String bare(String name) {
        StringBuilder kept = new StringBuilder();
        for (char c : name.toLowerCase(Locale.ROOT).toCharArray()) {
            if (Character.isLetterOrDigit(c)) {
                kept.append(c);
            }
        }
        return kept.toString();
    }

    /** Returns "did you mean ...? " for the nearest candidate, or nothing. */
    public static String hint(String word, Collection<String> candidates) {
        return nearest(word, candidates)
                .map(nearest -> "did you mean " + nearest + "? ")
                .orElse("");
    }

    /** Returns the lower-case candidate that the word most likely meant, if any is close. */
    public static Optional<String> nearest(String word, Collection<String> candidates) {
        if (word.length() > LONGEST_QUOTE) {
            return Optional.empty();
        }
        String typed = word.strip().toLowerCase(Locale.ROOT);
        String best = null;
        int bestDistance = Math.max(2, typed.length() / 3) + 1;
        for (String candidate : candidates) {
            boolean shortened = typed.length() >= 3 && candidate.contains(typed);
            int distance = Math.min(distance(typed, candidate), shortened ? 2 : Integer.MAX_VALUE);
            if (distance < bestDistance) {
                best = candidate;
                bestDistance = distance;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Counts the insertions, deletions and replacements between two words. */
    private static int distance(String from, String to) {
        int[] row = new int[to.length() + 1];
        Arrays.setAll(row, j -> j);
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
