package org.lcm4j.st7565r.internal;

import org.lcm4j.api.bus.BusCost;

/** Lays out the runs of bytes that take the RAM to a new picture, bridging a gap where that is the cheaper way. */
final class FlushPlanner {
    private static final int PAGES = 8;

    private final RamDifference difference;
    private final ScrollSearch search;
    private final int runCost;
    private final int[] runs;
    private int runCount;

    FlushPlanner(RamDifference difference, BusCost cost) {
        this.difference = difference;
        // In bytes: a write for the two column nibbles, and another for the data.
        this.runCost = 2 + (int) Math.min(2L * cost.writeNanos() / cost.byteNanos(), 1000);
        this.search = new ScrollSearch(difference, runCost);
        this.runs = new int[PAGES * difference.width()];
    }

    /** Lays out the runs, and returns the scroll that they are for. Allocates nothing. */
    int plan(int presentScroll) {
        long anywhere = difference.compare(presentScroll);
        int scroll = anywhere == 0 ? presentScroll : search.cheapest(presentScroll);
        if (scroll != presentScroll) {
            anywhere = difference.compare(scroll);
        }
        runCount = 0;
        for (int page = 0; page < PAGES; page++) {
            int change = (anywhere & 0x80L << (8 * page)) == 0 ? difference.changeCount : 0;
            while (change < difference.changeCount) {
                change = layOutRun(page, change);
            }
        }
        return scroll;
    }

    /** Adds a page's next run, over every gap that is cheaper to send than an address, and returns the change after it. */
    private int layOutRun(int page, int from) {
        long bit = 0x80L << (8 * page);
        int first = -1;
        int last = -1;
        int change = from;
        for (; change < difference.changeCount; change++) {
            if ((difference.changedPages[change] & bit) != 0) {
                int x = difference.changedColumns[change];
                if (first >= 0 && x - last > runCost + 1) {
                    break;
                }
                first = first < 0 ? x : first;
                // What lies between two changes of one run is sent anyway, so a busy page is crossed in strides.
                for (int far = change + runCost;
                        far < difference.changeCount
                                && difference.changedColumns[far] - x <= runCost + 1
                                && (difference.changedPages[far] & bit) != 0;
                        far += runCost) {
                    change = far;
                    x = difference.changedColumns[far];
                }
                last = x;
            }
        }
        runs[runCount++] = page << 16 | first << 8 | (last - first + 1);
        return change;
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
