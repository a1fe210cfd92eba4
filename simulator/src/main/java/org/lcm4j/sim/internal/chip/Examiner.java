package org.lcm4j.sim.internal.chip;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.lcm4j.sim.Violation;

/** The time of the event being modelled, and the rules broken so far. */
public final class Examiner {
    /** The time of something that has not happened: long enough ago to satisfy any minimum. */
    static final long NEVER = Long.MIN_VALUE / 2;

    // A wrong driver repeats its mistake with every byte, and may be left running.
    private static final int MOST_KEPT = 1000;

    private final List<Violation> violations = new ArrayList<>();
    private long now;

    /** Returns nanoseconds since power-up. */
    public long now() {
        return now;
    }

    public void moveTo(long nanos) {
        now = Math.max(now, nanos);
    }

    public List<Violation> violations() {
        return List.copyOf(violations);
    }

    public void forget() {
        violations.clear();
    }

    void report(Violation.Kind kind, String symbol, String message) {
        if (violations.size() < MOST_KEPT) {
            violations.add(new Violation(Duration.ofNanos(now), kind, symbol, message));
        }
    }

    void undefined(String symbol, String message) {
        report(Violation.Kind.UNDEFINED, symbol, message);
    }

    /** Returns whether the minimum has passed since an earlier moment, and reports it if not. */
    boolean require(Minimum minimum, long since) {
        boolean kept = now - since >= minimum.nanos();
        if (!kept) {
            tooShort(minimum, now - since);
        }
        return kept;
    }

    void tooShort(Minimum minimum, long nanos) {
        broken(minimum, "was " + nanos + " ns, and must be at least " + minimum.nanos() + " ns");
    }

    void broken(Minimum minimum, String how) {
        report(Violation.Kind.TIMING, minimum.symbol(), minimum.name() + " " + how);
    }

    static String hex(int value) {
        return HexFormat.of().withUpperCase().toHexDigits((byte) value);
    }
}
