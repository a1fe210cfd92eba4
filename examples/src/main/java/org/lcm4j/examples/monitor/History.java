package org.lcm4j.examples.monitor;

import java.util.Arrays;
import java.util.OptionalDouble;

/** The latest CPU loads, a second apart. */
final class History {
    private static final int KEPT = 128;

    private final double[] loads = new double[KEPT];
    private long seconds = -1;

    History() {
        Arrays.fill(loads, Double.NaN);
    }

    void add(OptionalDouble load) {
        System.arraycopy(loads, 1, loads, 0, KEPT - 1);
        loads[KEPT - 1] = load.orElse(Double.NaN);
        seconds++;
    }

    /** Returns so many loads, the newest last, with NaN for those that are not known. */
    double[] latest(int count) {
        return Arrays.copyOfRange(loads, KEPT - Math.min(count, KEPT), KEPT);
    }

    /** Returns the seconds since the first load. */
    long seconds() {
        return seconds;
    }
}
