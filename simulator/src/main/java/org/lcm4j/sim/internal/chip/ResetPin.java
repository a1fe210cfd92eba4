package org.lcm4j.sim.internal.chip;

import org.lcm4j.api.Volts;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.Violation;

/** The rules of the ST7565's /RES, and of what may follow it. */
final class ResetPin {
    private static final Minimum SUPPLY_SETTLED = new Minimum("tON-RES", "the wait from power-up to /RES", 1_000_000);
    private static final long POWER_CONTROL_WITHIN = 5_000_000;

    private final Examiner examiner;
    private final Minimum pulse;
    private final Minimum recovery;
    private boolean low;
    private boolean owed;
    private boolean awaitsPower;
    private long fellAt = Examiner.NEVER;
    private long roseAt = Examiner.NEVER;

    ResetPin(Examiner examiner, Volts supply, Wiring wiring) {
        this.examiner = examiner;
        pulse = Minimum.at(supply, "tRW", "the /RES pulse", 1000, 2000, 3000);
        recovery = Minimum.at(supply, "tR", "the wait after /RES", 1000, 2000, 3000);
        // A module whose /RES does not go to the board has a reset circuit of its own.
        owed = wiring.pin(Signal.RESET).isPresent();
    }

    void fall() {
        low = true;
        fellAt = examiner.now();
    }

    void rise() {
        low = false;
        owed = false;
        roseAt = examiner.now();
        // Claiming a pulled-down line at the moment of power-up makes no pulse.
        if (roseAt > 0) {
            examiner.require(pulse, fellAt);
            examiner.require(SUPPLY_SETTLED, 0);
        }
        awaitsPower = true;
    }

    void resetByCommand() {
        owed = false;
    }

    boolean isResetting() {
        return low || examiner.now() - roseAt < recovery.nanos();
    }

    /** Returns whether a write takes effect. */
    boolean admitsWrite() {
        if (low) {
            examiner.undefined("/RES", "the controller was written to while /RES was low");
            return false;
        }
        return examiner.require(recovery, roseAt);
    }

    void requireDone() {
        if (owed) {
            owed = false;
            examiner.undefined("/RES", "the controller was used before its first reset");
        }
    }

    void powerControlSet() {
        if (awaitsPower && examiner.now() - roseAt > POWER_CONTROL_WITHIN) {
            examiner.report(Violation.Kind.TIMING, "tON", "power control must be set within 5 ms of /RES");
        }
        awaitsPower = false;
    }
}
