package org.lcm4j.splc780d.internal;

import java.util.Arrays;

/**
 * Shares the CGRAM slots among the glyphs of a frame. A glyph that is on screen keeps its slot unless one of a
 * greater {@link Need} would go without; among equals, the one in most cells comes first, then the one read first.
 */
final class Slots {
    static final int COUNT = 8;
    static final int NONE = -1;
    static final long EMPTY = -1;

    /** What a cell loses without a slot, from least to most. */
    enum Need {
        /** It shows the same letter, but bare, or in another case or script. */
        DETAIL(1),
        /** It shows a bar that is one row of dots too long or too short. */
        FINE_STEP(2),
        /** It shows a bar of another length. */
        STEP(3),
        /** It shows something else, which hints at what was meant. */
        SHAPE(4),
        /** It shows a question mark. */
        MEANING(5),
        /** It makes a large digit read as another. There are six strokes, so each always gets a slot. */
        STROKE(6);

        private final int weight;

        Need(int weight) {
            this.weight = weight;
        }
    }

    private final long[] held = new long[COUNT];
    private final long[] lastUsed = new long[COUNT];
    private final int usable;
    private long frame = 1;

    private final long[] requested = new long[Layout.CELLS];
    private final int[] needs = new int[Layout.CELLS];
    private final int[] cells = new int[Layout.CELLS];
    private int requests;

    /** A module may show only the first so many. */
    Slots(int usable) {
        this.usable = usable;
        Arrays.fill(held, EMPTY);
    }

    void startFrame() {
        frame++;
        requests = 0;
    }

    /** Asks for a glyph on behalf of one cell. */
    void request(long dots, Need need) {
        int index = 0;
        while (index < requests && requested[index] != dots) {
            index++;
        }
        if (index == requests) {
            requests++;
            requested[index] = dots;
            needs[index] = 0;
            cells[index] = 0;
        }
        needs[index] = Math.max(needs[index], need.weight);
        cells[index]++;
    }

    void assign() {
        while (requests > usable) {
            dropWeakest();
        }
        for (int i = 0; i < requests; i++) {
            int slot = find(requested[i]);
            if (slot != NONE) {
                lastUsed[slot] = frame;
            }
        }
        for (int i = 0; i < requests; i++) {
            if (find(requested[i]) == NONE) {
                int slot = longestUnused();
                held[slot] = requested[i];
                lastUsed[slot] = frame;
            }
        }
    }

    /** Returns the slot that holds a glyph, or {@link #NONE}. */
    int find(long dots) {
        for (int slot = 0; slot < COUNT; slot++) {
            if (held[slot] == dots) {
                return slot;
            }
        }
        return NONE;
    }

    long dots(int slot) {
        return held[slot];
    }

    private void dropWeakest() {
        int weakest = 0;
        for (int i = 1; i < requests; i++) {
            weakest = rank(i) <= rank(weakest) ? i : weakest;
        }
        requests--;
        System.arraycopy(requested, weakest + 1, requested, weakest, requests - weakest);
        System.arraycopy(needs, weakest + 1, needs, weakest, requests - weakest);
        System.arraycopy(cells, weakest + 1, cells, weakest, requests - weakest);
    }

    private int rank(int request) {
        int slot = find(requested[request]);
        int onScreen = slot != NONE && lastUsed[slot] == frame - 1 ? 1 : 0;
        return (needs[request] * 2 + onScreen) * (Layout.CELLS + 1) + cells[request];
    }

    private int longestUnused() {
        int oldest = 0;
        for (int slot = 1; slot < usable; slot++) {
            oldest = lastUsed[slot] < lastUsed[oldest] ? slot : oldest;
        }
        return oldest;
    }
}
