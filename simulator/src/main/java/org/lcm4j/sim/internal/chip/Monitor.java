package org.lcm4j.sim.internal.chip;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.lcm4j.api.Volts;

/** What every part of a module's model reports to: broken rules, traffic, strobes and changes. */
public final class Monitor {
    /** The time that the model has reached, which all modules of a board share. */
    public static final class Time {
        public long sincePowerUp;
    }

    /** Is told whenever the glass or the drive voltage may have changed. */
    public interface Listener {
        void noteChanges();
    }

    private record PendingFault(long strobe, Runnable fault) {}

    /** The time of something that has not happened: long enough ago to satisfy any minimum. */
    public static final long NEVER = Long.MIN_VALUE / 2;

    // A wrong driver repeats its mistake with every byte, and may be left running.
    private static final int MOST_KEPT = 1000;

    private final List<BrokenRule> violations = new ArrayList<>();

    private final Time time;
    private final List<PendingFault> pending = new ArrayList<>();
    private final Listener listener;
    public long strobes;
    public long commands;
    public long dataWrites;
    public long reads;
    private int strobesToLose;

    public Monitor(Time time, Listener listener) {
        this.time = time;
        this.listener = listener;
    }

    public void changed() {
        listener.noteChanges();
    }

    public void loseStrobe() {
        strobesToLose++;
    }

    public void afterStrobes(int count, Runnable fault) {
        pending.add(new PendingFault(strobes + count, fault));
    }

    public void dropPendingFaults() {
        pending.clear();
        strobesToLose = 0;
    }

    boolean hasPendingFaults() {
        return strobesToLose > 0 || !pending.isEmpty();
    }

    /** Returns whether the controller misses this strobe. */
    public boolean losesStrobe() {
        boolean lost = strobesToLose > 0;
        strobesToLose -= lost ? 1 : 0;
        return lost;
    }

    public void strobeEnded() {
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

    /** The kinds of the public {@code Violation}, by name. */
    public enum Kind {
        TIMING,
        BUSY,
        CONTENTION,
        UNDEFINED,
        OVER_VOLTAGE
    }

    /** One violation, so many nanoseconds after power-up. */
    public record BrokenRule(long nanos, Kind kind, String symbol, String message) {}

    /** Returns nanoseconds since power-up. */
    public long now() {
        return time.sincePowerUp;
    }

    public List<BrokenRule> violations() {
        return List.copyOf(violations);
    }

    public void clearViolations() {
        violations.clear();
    }

    void report(Kind kind, String symbol, String message) {
        if (violations.size() < MOST_KEPT) {
            violations.add(new BrokenRule(now(), kind, symbol, message));
        }
    }

    public void undefined(String symbol, String message) {
        report(Kind.UNDEFINED, symbol, message);
    }

    /** Returns whether the minimum has passed since an earlier moment, and reports it if not. */
    public boolean require(MinimumTime minimum, long since) {
        boolean kept = now() - since >= minimum.nanos();
        if (!kept) {
            tooShort(minimum, now() - since);
        }
        return kept;
    }

    void tooShort(MinimumTime minimum, long nanos) {
        broken(minimum, "was " + nanos + " ns, and must be at least " + minimum.nanos() + " ns");
    }

    void broken(MinimumTime minimum, String how) {
        report(Kind.TIMING, minimum.symbol(), minimum.name() + " " + how);
    }

    public static String hex(int value) {
        return HexFormat.of().withUpperCase().toHexDigits((byte) value);
    }

    /** One row of a timing table. */
    public record MinimumTime(String symbol, String name, long nanos) {
        /** Picks the ST7565's column for a supply: that of the highest tabulated voltage that it reaches. */
        static MinimumTime at(Volts supply, String symbol, String name, int at3v3, int at2v7, int at1v8) {
            return new MinimumTime(symbol, name, supply.value() >= 3.3 ? at3v3 : supply.value() >= 2.7 ? at2v7 : at1v8);
        }
    }
}
