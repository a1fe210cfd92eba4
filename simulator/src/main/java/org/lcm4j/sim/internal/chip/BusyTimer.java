package org.lcm4j.sim.internal.chip;

import org.lcm4j.sim.internal.chip.RuleChecker.MinimumTime;

/** How long the SPLC780D is busy. */
final class BusyTimer {
    private static final MinimumTime POWER_UP = new MinimumTime("tPOR", "the wait after power-up", 40_000_000);
    private static final long[] START_NANOS = {4_100_000, 100_000};
    private static final long[] SHORT_NANOS = {38_000, 53_000, 100_000};
    private static final long[] LONG_NANOS = {1_520_000, 2_160_000, 4_100_000};

    private final RuleChecker rules;
    private final long shortNanos;
    private final long longNanos;
    private long doneAt;
    private int startSteps;
    private boolean flagValid = true;

    /** The oscillator is 0 for typical, 1 for slow and 2 for the slowest. */
    BusyTimer(RuleChecker rules, int oscillator) {
        this.rules = rules;
        shortNanos = SHORT_NANOS[oscillator];
        longNanos = LONG_NANOS[oscillator];
    }

    /** Returns whether the controller can take an access now, and reports it if not. */
    boolean admits() {
        if (!rules.require(POWER_UP, 0)) {
            return false;
        }
        long left = doneAt - rules.now();
        if (left > 0) {
            rules.report(RuleChecker.Kind.BUSY, "BF", "the controller was busy for another " + left + " ns");
        }
        return left <= 0;
    }

    boolean busyFlag() {
        return flagValid && rules.now() < doneAt;
    }

    void beginShort() {
        begin(shortNanos);
    }

    void beginLong() {
        begin(longNanos);
    }

    /** The first two 8-bit function sets after power-up take fixed times, which the busy flag does not show. */
    void beginEightBitFunctionSet() {
        int step = startSteps;
        begin(step < START_NANOS.length ? START_NANOS[step] : shortNanos);
        if (step < START_NANOS.length) {
            startSteps = step + 1;
            flagValid = false;
        }
    }

    void restart() {
        doneAt = 0;
        startSteps = 0;
    }

    private void begin(long nanos) {
        doneAt = rules.now() + nanos;
        startSteps = START_NANOS.length;
        flagValid = true;
    }
}
