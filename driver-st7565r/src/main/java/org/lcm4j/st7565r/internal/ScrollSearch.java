package org.lcm4j.st7565r.internal;

/**
 * Finds the start line from which a picture is cheapest to send. A few columns rank all 63 other lines, and only the
 * best are costed in full, so that no picture takes much longer than another. Costs are in bytes on the wire.
 */
final class ScrollSearch {
    private static final int LINES = 64;
    private static final int SAMPLES = 12;
    private static final int FINALISTS = 3;
    private static final long EACH_PAGE = 0x0101_0101_0101_0101L;

    private final RamDifference difference;
    private final long runCostInEachPage;
    private final int[] samples = new int[SAMPLES];
    private final int[] ranks = new int[LINES];

    ScrollSearch(RamDifference difference, int runCost) {
        this.difference = difference;
        this.runCostInEachPage = Math.min(runCost, 0x7F) * EACH_PAGE;
    }

    /** The difference must have been compared at the present scroll, and found changes. */
    int cheapest(int present) {
        // With nothing to scroll, the picture goes on the pages that it was laid out for: its updates will follow.
        if (difference.isRamBlank()) {
            return 0;
        }
        // Only columns that changed are sampled, since margins and the gaps between letters tell nothing.
        for (int i = 0; i < SAMPLES; i++) {
            samples[i] = difference.changedColumns[i * difference.changeCount / SAMPLES];
        }
        int staying = rank(present, Integer.MAX_VALUE);
        boolean anyBetter = false;
        for (int scroll = 0; scroll < LINES; scroll++) {
            ranks[scroll] = rank(scroll, staying);
            anyBetter |= ranks[scroll] < staying;
        }
        return anyBetter ? cheapestFinalist(present) : present;
    }

    private int cheapestFinalist(int present) {
        int best = present;
        int staying = cost(present, Integer.MAX_VALUE);
        // The command takes a byte, and a sliver of gain is not worth moving text off the page boundaries.
        int toBeat = staying - 1 - staying / 64;
        for (int i = 0; i < FINALISTS; i++) {
            int scroll = bestRanked();
            if (ranks[scroll] >= ranks[present]) {
                break;
            }
            ranks[scroll] = Integer.MAX_VALUE;
            int cost = cost(scroll, toBeat);
            if (cost < toBeat) {
                best = scroll;
                toBeat = cost;
            }
        }
        return best;
    }

    /** Gives up at the limit. For a small change, most scrolls reach that with their first sample. */
    private int rank(int scroll, int limit) {
        long anywhere = difference.pagesAt(samples[0], scroll);
        int bytes = Long.bitCount(anywhere);
        if (bytes + SAMPLES / 2 * bytes >= limit) {
            return limit;
        }
        for (int i = 1; i < SAMPLES; i++) {
            long pages = difference.pagesAt(samples[i], scroll);
            anywhere |= pages;
            bytes += Long.bitCount(pages);
        }
        // A page that changes at all needs addressing, and its gaps are mostly bridged.
        return bytes + SAMPLES / 2 * Long.bitCount(anywhere);
    }

    private int bestRanked() {
        int best = 0;
        for (int scroll = 1; scroll < LINES; scroll++) {
            if (ranks[scroll] < ranks[best]) {
                best = scroll;
            }
        }
        return best;
    }

    /**
     * Costs all pages at once, and gives up at the limit. Each changed byte is charged for itself and for the columns
     * after it, up to the cost of a run: that is the bridge if another change comes in time, and the addressing if not.
     */
    private int cost(int scroll, int limit) {
        long anywhere = 0;
        long owed = 0;
        int cost = 0;
        for (int x = 0; x < difference.width() && cost < limit; x++) {
            long changed = difference.pagesAt(x, scroll);
            long owing = (owed + RamDifference.LOW_SEVEN_BITS) & ~RamDifference.LOW_SEVEN_BITS;
            long renewed = changed - (changed >>> 7);
            owed = ((owed - (owing >>> 7)) & ~renewed) | (runCostInEachPage & renewed);
            cost += Long.bitCount(changed | owing);
            anywhere |= changed;
        }
        for (; owed != 0; owed >>>= 8) {
            cost += (int) (owed & 0xFF);
        }
        return cost + Long.bitCount(anywhere);
    }
}
