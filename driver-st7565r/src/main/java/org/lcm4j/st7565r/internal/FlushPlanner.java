package org.lcm4j.st7565r.internal;

import org.lcm4j.api.internal.bus.graphic.BusCost;

/**
 * Finds the cheapest way from what the RAM holds to a new picture: which scroll to show it at, and which runs of bytes
 * to send. A column is one word, so a scroll is a rotation of it. Allocates nothing.
 */
final class FlushPlanner {
    private static final int PAGES = 8;
    private static final long LOW_SEVEN_BITS = 0x7F7F_7F7F_7F7F_7F7FL;

    private final long[] picture;
    private final long[] ram;
    private final long visibleRows;
    private final long byteCost;
    private final long runCost;
    private final int widestBridge;
    private final long[] changes;
    private final int[] runs;
    private int runCount;

    /** Plans over two arrays that the caller keeps up to date: the picture's columns, and the RAM's under them. */
    FlushPlanner(long[] picture, long[] ram, int height, BusCost cost) {
        this.picture = picture;
        this.ram = ram;
        this.visibleRows = -1L >>> (64 - height);
        this.byteCost = cost.byteNanos();
        // A write for the two column nibbles, and another for the data.
        this.runCost = 2L * cost.writeNanos() + 2 * byteCost;
        this.widestBridge = (int) (runCost / byteCost);
        this.changes = new long[picture.length];
        this.runs = new int[PAGES * picture.length];
    }

    /** Lays out the runs, and returns the scroll that they are for. */
    int plan(int presentScroll) {
        int best = presentScroll;
        int laidOut = presentScroll;
        long bestCost = layOut(presentScroll);
        // No other scroll can beat a single short run.
        for (int step = 1; step < 64 && bestCost > 2 * runCost; step++) {
            int scroll = (presentScroll + byLikelihood(step)) % 64;
            // A sliver of gain is not worth moving text off the page boundaries, nor the time to look for it.
            long toBeat = bestCost - bestCost / 64 - byteCost;
            if (mayCostLess(scroll, toBeat)) {
                long cost = layOut(scroll);
                laidOut = scroll;
                if (cost < toBeat) {
                    best = scroll;
                    bestCost = cost;
                }
            }
        }
        if (laidOut != best) {
            layOut(best);
        }
        return best;
    }

    // Whole pages first: they are the usual scrolls, and a cheap plan found early cuts the rest of the search short.
    private static int byLikelihood(int step) {
        return step % 8 * 8 + step / 8;
    }

    /** Counts only changed bytes and one run for each changed page, and gives up as soon as that is too much. */
    private boolean mayCostLess(int scroll, long toBeat) {
        long visible = Long.rotateLeft(visibleRows, scroll);
        long pages = 0;
        int bytes = 0;
        for (int start = 0; start < picture.length; start += 16) {
            int end = Math.min(start + 16, picture.length);
            for (int x = start; x < end; x++) {
                long changed = changedPages((Long.rotateLeft(picture[x], scroll) ^ ram[x]) & visible);
                pages |= changed;
                bytes += Long.bitCount(changed);
            }
            if (bytes * byteCost + Long.bitCount(pages) * runCost >= toBeat) {
                return false;
            }
        }
        return true;
    }

    /** Returns the top bit of each byte that is not zero. */
    private static long changedPages(long difference) {
        return (((difference & LOW_SEVEN_BITS) + LOW_SEVEN_BITS) | difference) & ~LOW_SEVEN_BITS;
    }

    private long layOut(int scroll) {
        long visible = Long.rotateLeft(visibleRows, scroll);
        long anywhere = 0;
        for (int x = 0; x < picture.length; x++) {
            changes[x] = (Long.rotateLeft(picture[x], scroll) ^ ram[x]) & visible;
            anywhere |= changes[x];
        }
        runCount = 0;
        long cost = 0;
        for (int page = 0; page < PAGES; page++) {
            if ((anywhere >>> (8 * page) & 0xFF) != 0) {
                cost += byteCost + layOutPage(page);
            }
        }
        return cost;
    }

    private long layOutPage(int page) {
        long rows = 0xFFL << (8 * page);
        long cost = 0;
        int first = -1;
        int last = -1;
        for (int x = 0; x < changes.length; x++) {
            if ((changes[x] & rows) == 0) {
                continue;
            }
            if (first < 0) {
                first = x;
            } else if (x - last - 1 > widestBridge) {
                cost += addRun(page, first, last);
                first = x;
            }
            last = x;
        }
        return cost + addRun(page, first, last);
    }

    private long addRun(int page, int first, int last) {
        int length = last - first + 1;
        runs[runCount++] = page << 16 | first << 8 | length;
        return runCost + length * byteCost;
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
