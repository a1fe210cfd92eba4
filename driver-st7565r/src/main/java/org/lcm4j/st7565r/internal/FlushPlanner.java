package org.lcm4j.st7565r.internal;

import org.lcm4j.api.bus.BusCost;

/** Lays out the runs of bytes that take the RAM to a new picture, bridging a gap where that is the cheaper way. */
final class FlushPlanner {
    private static final int PAGES = 8;

    private final Difference difference;
    private final ScrollSearch search;
    private final int runCost;
    private final long[] changes;
    private final int[] runs;
    private int runCount;

    FlushPlanner(Difference difference, BusCost cost) {
        this.difference = difference;
        // In bytes: a write for the two column nibbles, and another for the data.
        this.runCost = 2 + (int) Math.min(2L * cost.writeNanos() / cost.byteNanos(), 1000);
        this.search = new ScrollSearch(difference, runCost);
        this.changes = new long[difference.width()];
        this.runs = new int[PAGES * difference.width()];
    }

    /** Lays out the runs, and returns the scroll that they are for. Allocates nothing. */
    int plan(int presentScroll) {
        int scroll = search.cheapest(presentScroll);
        long anywhere = 0;
        for (int x = 0; x < changes.length; x++) {
            changes[x] = difference.pagesAt(x, scroll);
            anywhere |= changes[x];
        }
        runCount = 0;
        for (int page = 0; page < PAGES; page++) {
            if (Difference.includes(anywhere, page)) {
                layOut(page);
            }
        }
        return scroll;
    }

    private void layOut(int page) {
        int first = 0;
        while (first < changes.length) {
            int length = 1;
            if (Difference.includes(changes[first], page)) {
                length += lastOfRun(page, first) - first;
                runs[runCount++] = page << 16 | first << 8 | length;
            }
            first += length;
        }
    }

    /** Leaps to the farthest change that is worth a bridge, until there is none. */
    private int lastOfRun(int page, int first) {
        int last = first;
        int x = farthestBridge(last);
        while (x > last) {
            if (Difference.includes(changes[x], page)) {
                last = x;
                x = farthestBridge(last);
            } else {
                x--;
            }
        }
        return last;
    }

    private int farthestBridge(int from) {
        return Math.min(from + runCost + 1, changes.length - 1);
    }

    int runCount() {
        return runCount;
    }

    int page(int run) {
        return runs[run] >> 16;
    }

    int firstColumn(int run) {
        return runs[run] >> 8 & 0xFF;
    }

    int length(int run) {
        return runs[run] & 0xFF;
    }
}
