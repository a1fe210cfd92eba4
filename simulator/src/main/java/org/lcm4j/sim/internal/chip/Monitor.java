package org.lcm4j.sim.internal.chip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What every part of a module's model reports to: broken rules, traffic, strobes and changes. */
public final class Monitor {
    /** What is counted, as in the public {@code Traffic}. */
    public enum Count {
        GPIO_CALLS,
        LINE_CALLS,
        SPI_CALLS,
        SPI_BYTES,
        I2C_CALLS,
        I2C_BYTES,
        STROBES,
        COMMANDS,
        DATA_WRITES,
        READS
    }

    private record PendingFault(long strobe, Runnable fault) {}

    private final RuleChecker rules = new RuleChecker();
    private final long[] counts = new long[Count.values().length];
    private final List<PendingFault> pending = new ArrayList<>();
    private final Runnable onChange;
    private long strobes;
    private int strobesToLose;

    public Monitor(Runnable onChange) {
        this.onChange = onChange;
    }

    public RuleChecker rules() {
        return rules;
    }

    /** Notes that the glass or the drive voltage may have changed. */
    public void changed() {
        onChange.run();
    }

    @SuppressWarnings("EnumOrdinal") // Called for every strobe, so the totals are a plain array.
    public void count(Count what, long more) {
        counts[what.ordinal()] += more;
    }

    /** Returns the totals in the order of {@link Count}. */
    public long[] counts() {
        return counts.clone();
    }

    public void resetCounts() {
        Arrays.fill(counts, 0);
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
        count(Count.STROBES, 1);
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
