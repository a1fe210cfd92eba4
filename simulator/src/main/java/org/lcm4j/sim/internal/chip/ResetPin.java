package org.lcm4j.sim.internal.chip;

import org.lcm4j.api.Volts;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.internal.chip.RuleChecker.MinimumTime;

/** The rules of the ST7565's /RES, and of what may follow it. */
final class ResetPin {
    private static final MinimumTime SUPPLY_SETTLED =
            new MinimumTime("tON-RES", "the wait from power-up to /RES", 1_000_000);
    private static final long POWER_CONTROL_WITHIN = 5_000_000;

    private final RuleChecker rules;
    private final MinimumTime pulse;
    private final MinimumTime recovery;
    private boolean low;
    private boolean needsFirstReset;
    private boolean awaitsPower;
    private long fellAt = RuleChecker.NEVER;
    private long roseAt = RuleChecker.NEVER;

    ResetPin(RuleChecker rules, Volts supply, Wiring wiring) {
        this.rules = rules;
        pulse = MinimumTime.at(supply, "tRW", "the /RES pulse", 1000, 2000, 3000);
        recovery = MinimumTime.at(supply, "tR", "the wait after /RES", 1000, 2000, 3000);
        // A module whose /RES does not go to the board has a reset circuit of its own.
        needsFirstReset = wiring.pin(Signal.RESET).isPresent();
    }

    void fall() {
        low = true;
        fellAt = rules.now();
    }

    void rise() {
        low = false;
        needsFirstReset = false;
        roseAt = rules.now();
        // Claiming a pulled-down line at the moment of power-up makes no pulse.
        if (roseAt > 0) {
            rules.require(pulse, fellAt);
            rules.require(SUPPLY_SETTLED, 0);
        }
        awaitsPower = true;
    }

    void resetByCommand() {
        needsFirstReset = false;
    }

    boolean isResetting() {
        return low || rules.now() - roseAt < recovery.nanos();
    }

    /** Returns whether a write takes effect. */
    boolean admitsWrite() {
        if (low) {
            rules.undefined("/RES", "the controller was written to while /RES was low");
            return false;
        }
        return rules.require(recovery, roseAt);
    }

    void requireDone() {
        if (needsFirstReset) {
            needsFirstReset = false;
            rules.undefined("/RES", "the controller was used before its first reset");
        }
    }

    void powerControlSet() {
        if (awaitsPower && rules.now() - roseAt > POWER_CONTROL_WITHIN) {
            rules.report(RuleChecker.Kind.TIMING, "tON", "power control must be set within 5 ms of /RES");
        }
        awaitsPower = false;
    }
}
