package org.lcm4j.internal;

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

    /** Counts the insertions, deletions, replacements and swaps of neighbours between two words. */
    private static int distance(String from, String to) {
        int[][] steps = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    steps[i][j] = i + j;
                    continue;
                }
                int replaced = steps[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                boolean swapped = i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1);
                int best = Math.min(replaced, Math.min(steps[i - 1][j], steps[i][j - 1]) + 1);
                steps[i][j] = swapped ? Math.min(best, steps[i - 2][j - 2] + 1) : best;
            }
        }
        return steps[from.length()][to.length()];
    }
}
