package org.lcm4j.internal.keys;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.lcm4j.keys.Key;

/**
 * Counts a rotary encoder's detents from the levels of its lines, A in bit 0 and B in bit 1. A contact that bounces
 * steps forth and back, which cancels out, so no waiting is needed and no speed is too high.
 */
final class Knob implements IntConsumer {
    // Where each pair of levels lies in a clockwise detent, in which A falls, B falls, A rises and B rises.
    private static final int[] QUARTER = {2, 3, 1, 0};

    private final Consumer<Key> detents;
    private final int steps;
    private int quarter = -1;
    private int travel;

    /** Takes the edges from one detent to the next. */
    Knob(int steps, Consumer<Key> detents) {
        if (steps != 1 && steps != 2 && steps != 4) {
            throw new IllegalArgumentException("a knob has 1, 2 or 4 edges to a detent, not " + steps);
        }
        this.steps = steps;
        this.detents = detents;
    }

    @Override
    public void accept(int levels) {
        int now = QUARTER[levels & 3];
        // A move of two quarters means a missed edge. Its direction is unknown, but the other two tell.
        int move = quarter < 0 ? 0 : Math.floorMod(now - quarter, 4);
        travel += move == 1 ? 1 : move == 3 ? -1 : 0;
        quarter = now;
        if (now % steps == 0) {
            if (Math.abs(travel) >= Math.max(1, steps / 2)) {
                detents.accept(travel > 0 ? Key.CLOCKWISE : Key.ANTICLOCKWISE);
            }
            travel = 0;
        }
    }
}
