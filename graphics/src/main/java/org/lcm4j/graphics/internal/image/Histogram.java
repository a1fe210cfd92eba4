package org.lcm4j.graphics.internal.image;

import java.util.Arrays;

/** How many cells have each tone. */
final class Histogram {
    private static final int LEVELS = 256;

    private final int[] counts = new int[LEVELS];

    void add(int level) {
        counts[level]++;
    }

    int total() {
        return sum(0, LEVELS);
    }

    /** Returns the first of the so many neighbouring levels that have the most cells. */
    int commonest(int span) {
        int best = 0;
        int most = sum(0, span);
        for (int from = 1, count = most; from + span <= LEVELS; from++) {
            count += counts[from + span - 1] - counts[from - 1];
            if (count > most) {
                best = from;
                most = count;
            }
        }
        return best;
    }

    /** Removes the {@link #commonest} levels, and returns how many cells they had. */
    int removeCommonest(int span) {
        int from = commonest(span);
        int removed = sum(from, span);
        Arrays.fill(counts, from, from + span, 0);
        return removed;
    }

    int sum(int from, int span) {
        int sum = 0;
        for (int i = from; i < from + span; i++) {
            sum += counts[i];
        }
        return sum;
    }
}
