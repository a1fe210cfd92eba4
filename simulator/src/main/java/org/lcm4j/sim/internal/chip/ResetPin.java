package org.lcm4j.sim.internal.chip;

import org.lcm4j.api.Volts;
import org.lcm4j.api.module.GraphicFamily;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.internal.chip.Monitor.MinimumTime;

/** The rules of a graphic controller's /RES, and of what may follow it. */
final class ResetPin {
    private static final MinimumTime SUPPLY_SETTLED =
            new MinimumTime("tON-RES", "the wait from power-up to /RES", 1_000_000);
    private static final MinimumTime UC1701_POWER_UP = new MinimumTime("tPOR", "the wait after power-up", 5_000_000);
    private static final long POWER_CONTROL_WITHIN = 5_000_000;

    private final Monitor monitor;
    private final MinimumTime pulse;
    private final MinimumTime recovery;
    private final boolean uc1701;
    private boolean low;
    private boolean needsFirstReset;
    private boolean awaitsPower;
    private long resetAt;
    private long fellAt = Monitor.NEVER;
    private long roseAt = Monitor.NEVER;

    ResetPin(Monitor monitor, GraphicModule module, Wiring wiring) {
        uc1701 = module.family() == GraphicFamily.UC1701;
        Volts supply = module.supply();
        this.monitor = monitor;
        pulse = uc1701
                ? new MinimumTime("tRW", "the /RES pulse", 3000)
                : MinimumTime.at(supply, "tRW", "the /RES pulse", 1000, 2000, 3000);
        recovery = uc1701
                ? new MinimumTime("tRD", "the wait after /RES", 6_000_000)
                : MinimumTime.at(supply, "tR", "the wait after /RES", 1000, 2000, 3000);
        // A module whose /RES does not go to the board has a reset circuit of its own.
        needsFirstReset = wiring.pin(Signal.RESET).isPresent();
    }

    void fall() {
        low = true;
        fellAt = monitor.now();
    }

    void rise() {
        low = false;
        needsFirstReset = false;
        roseAt = monitor.now();
        resetAt = roseAt;
        // Claiming a pulled-down line at the moment of power-up makes no pulse.
        if (roseAt > 0) {
            monitor.require(pulse, fellAt);
            monitor.require(SUPPLY_SETTLED, 0);
        }
        awaitsPower = !uc1701;
    }

    /** A module that shares its /RES was reset when the other was opened, and starts afresh with this command. */
    void resetByCommand() {
        needsFirstReset = false;
        resetAt = monitor.now();
    }

    boolean isResetting() {
        return low || monitor.now() - roseAt < recovery.nanos();
    }

    /** Returns whether a write takes effect. */
    boolean admitsWrite() {
        if (low) {
            monitor.undefined("/RES", "the controller was written to while /RES was low");
            return false;
        }
        return monitor.require(recovery, roseAt) && (!uc1701 || monitor.require(UC1701_POWER_UP, 0));
    }

    void requireDone() {
        if (needsFirstReset) {
            needsFirstReset = false;
            monitor.undefined("/RES", "the controller was used before its first reset");
        }
    }

    void powerControlSet() {
        if (awaitsPower && monitor.now() - resetAt > POWER_CONTROL_WITHIN) {
            monitor.report(Monitor.Kind.TIMING, "tON", "power control must be set within 5 ms of /RES");
        }
        awaitsPower = false;
    }
}
