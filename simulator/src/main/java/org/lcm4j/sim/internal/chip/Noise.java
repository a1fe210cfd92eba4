package org.lcm4j.sim.internal.chip;

import java.util.ArrayList;
import java.util.List;

/** Faults that wait for a strobe. */
public final class Noise {
    private record Pending(long strobe, Runnable fault) {}

    private final List<Pending> pending = new ArrayList<>();
    private long strobes;
    private int toLose;

    public void loseStrobe() {
        toLose++;
    }

    public void after(int count, Runnable fault) {
        pending.add(new Pending(strobes + count, fault));
    }

    public void clear() {
        pending.clear();
        toLose = 0;
    }

    boolean isQuiet() {
        return toLose == 0 && pending.isEmpty();
    }

    /** Returns whether the controller misses this strobe. */
    boolean swallows() {
        if (toLose == 0) {
            return false;
        }
        toLose--;
        return true;
    }

    void strobeEnded() {
        strobes++;
        int next = 0;
        while (next < pending.size()) {
            if (pending.get(next).strobe <= strobes) {
                pending.remove(next).fault.run();
            } else {
                next++;
            }
        }
    }
}
