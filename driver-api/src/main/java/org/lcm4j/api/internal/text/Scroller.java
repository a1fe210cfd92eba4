package org.lcm4j.api.internal.text;

/**
 * How a line that is too long for its room goes round and round, in cells or in dots. It starts at its first word, and
 * moves to the left, or Hebrew to the right.
 *
 * @param gap between the end of the line and its next lap
 */
public record Scroller(int length, int room, int gap, VisualOrder order) {
    /** Returns how far the line moves until it is at its start again. */
    public int lap() {
        return (int) Math.min(Integer.MAX_VALUE, (long) length + gap);
    }

    /** Returns where to draw the line's left end after so long a way: once if it fits, else also for the next lap. */
    public int[] leftEnds(long distance) {
        if (length <= room) {
            return new int[] {0};
        }
        long moved = Math.floorMod(distance, lap());
        int hidden = Math.floorMod(order == VisualOrder.FROM_RIGHT ? (long) length - room - moved : moved, lap());
        return new int[] {-hidden, lap() - hidden};
    }
}
