package org.lcm4j.sim.internal.chip;

import org.lcm4j.sim.Oscillator;
import org.lcm4j.sim.Violation;

/** How long the SPLC780D is busy. */
final class Execution {
    private static final Minimum POWER_UP = new Minimum("tPOR", "the wait after power-up", 40_000_000);
    private static final long[] START_NANOS = {4_100_000, 100_000};

    private final Examiner examiner;
    private final long shortNanos;
    private final long longNanos;
    private long doneAt;
    private int startSteps;
    private boolean flagValid = true;

    Execution(Examiner examiner, Oscillator oscillator) {
        this.examiner = examiner;
        shortNanos = oscillator == Oscillator.TYPICAL ? 38_000 : oscillator == Oscillator.SLOW ? 53_000 : 100_000;
        longNanos =
                oscillator == Oscillator.TYPICAL ? 1_520_000 : oscillator == Oscillator.SLOW ? 2_160_000 : 4_100_000;
    }

    /** Returns whether the controller can take an access now, and reports it if not. */
    boolean admits() {
        if (!examiner.require(POWER_UP, 0)) {
            return false;
        }
        long left = doneAt - examiner.now();
        if (left > 0) {
            examiner.report(Violation.Kind.BUSY, "BF", "the controller was busy for another " + left + " ns");
        }
        return left <= 0;
    }

    boolean busyFlag() {
        return flagValid && examiner.now() < doneAt;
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
        doneAt = examiner.now() + nanos;
        startSteps = START_NANOS.length;
        flagValid = true;
    }
}
