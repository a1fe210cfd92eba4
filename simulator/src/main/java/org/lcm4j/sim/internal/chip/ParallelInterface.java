package org.lcm4j.sim.internal.chip;

import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;

/** The 8080 bus, and the buses with R/W and E: 6800 and the character module's. */
public final class ParallelInterface implements BusInterface {
    private static final double BOARD_LIMIT_VOLTS = 3.6;
    private static final String RACE = "was not kept: the line changed in the same call as the strobe";

    private final ControllerModel controller;
    private final Monitor monitor;
    private final RuleChecker rules;
    private final ParallelTimes timing;
    private final boolean hasEnable;
    private final boolean harmsBoard;
    private final int addressPins;
    private boolean inCycle;
    private boolean reading;
    private boolean contended;
    private int output;
    private long begunAt = RuleChecker.NEVER;
    private long endedAt = RuleChecker.NEVER;
    private long addressAt = RuleChecker.NEVER;
    private long dataAt = RuleChecker.NEVER;
    private int drivenBefore;

    public ParallelInterface(ControllerModel controller, Monitor monitor, LcdModule module, Wiring wiring) {
        this.controller = controller;
        this.monitor = monitor;
        rules = monitor.rules();
        timing = ParallelTimes.of(wiring.bus(), module);
        hasEnable = wiring.bus() != BusKind.PARALLEL_8080;
        addressPins = hasEnable ? PinBits.A0 | PinBits.WR : PinBits.A0;
        harmsBoard =
                module.supply().value() > BOARD_LIMIT_VOLTS && !wiring.hasLevelShifter() && wiring.bus() != BusKind.I2C;
    }

    @Override
    public void update(int before, int pins, int driven) {
        boolean active = isActive(pins);
        boolean begins = active && !isActive(before);
        if (((before ^ pins) & addressPins) != 0) {
            addressChanged(begins, active);
        }
        if (inCycle && !active) {
            end(before, pins);
        } else if (((before ^ pins) & PinBits.DATA) != 0 && !reading) {
            rules.require(timing.data().after(), endedAt);
        }
        if (((before ^ pins) & PinBits.DATA) != 0) {
            dataAt = rules.now();
        }
        if (begins) {
            begin(pins);
        }
        if (!hasEnable
                && (pins & (PinBits.CS | PinBits.WR | PinBits.RD)) == 0
                && (before & (PinBits.CS | PinBits.WR | PinBits.RD)) != 0) {
            rules.undefined("/RD", "/RD and /WR were low at once");
        }
        if (reading) {
            checkWhoDrives(driven & PinBits.DATA);
        }
        drivenBefore = driven;
    }

    /** Returns the data lines as the board finds them. */
    public int sample(int pins) {
        if (!inCycle || !reading) {
            return pins;
        }
        boolean settled = rules.require(timing.output().before(), begunAt);
        return (pins & ~PinBits.DATA) | ((settled ? output : ~output) & PinBits.DATA);
    }

    @Override
    public void strayStrobe(int pins) {
        if (hasEnable && (pins & PinBits.WR) != 0) {
            controller.read((pins & PinBits.A0) != 0);
        } else {
            controller.write((pins & PinBits.A0) != 0, pins & PinBits.DATA);
        }
    }

    @Override
    public void reset() {
        inCycle = false;
    }

    private boolean isActive(int pins) {
        boolean strobe = hasEnable ? (pins & PinBits.RD) != 0 : (~pins & (PinBits.WR | PinBits.RD)) != 0;
        return strobe && (pins & PinBits.CS) == 0;
    }

    // Lines of one call may change in any order, so even a minimum of 0 ns needs two calls.
    private void addressChanged(boolean begins, boolean active) {
        if (begins) {
            rules.broken(timing.address().before(), RACE);
            return;
        }
        if (inCycle) {
            rules.broken(timing.address().after(), active ? "was not kept: it changed during the strobe" : RACE);
        } else {
            rules.require(timing.address().after(), endedAt);
        }
        addressAt = rules.now();
    }

    private void begin(int pins) {
        reading = (pins & PinBits.WR) != 0;
        rules.require(timing.address().before(), addressAt);
        rules.require(timing.cycle(), begunAt);
        rules.require(phases().pause(), endedAt);
        begunAt = rules.now();
        inCycle = true;
        contended = false;
        if (reading) {
            output = monitor.losesStrobe() ? PinBits.DATA : controller.read((pins & PinBits.A0) != 0);
            if (harmsBoard) {
                rules.report(
                        RuleChecker.Kind.OVER_VOLTAGE,
                        "VOH",
                        "the module was read, and drove its supply voltage into the board's 3.3 V pins");
            }
        }
    }

    private void end(int before, int pins) {
        rules.require(phases().pulse(), begunAt);
        inCycle = false;
        endedAt = rules.now();
        if (!reading) {
            rules.require(timing.data().before(), dataAt);
            if (((before ^ pins) & PinBits.DATA) != 0) {
                rules.broken(timing.data().after(), RACE);
            }
            if (!monitor.losesStrobe()) {
                controller.write((before & PinBits.A0) != 0, before & PinBits.DATA);
                monitor.changed();
            }
        }
        monitor.strobeEnded();
    }

    private void checkWhoDrives(int dataDriven) {
        if (inCycle && dataDriven != 0 && !contended) {
            contended = true;
            rules.report(RuleChecker.Kind.CONTENTION, "D0-D7", "the board drove the data lines during a read");
        } else if (!inCycle && (dataDriven & ~drivenBefore) != 0) {
            rules.require(timing.output().after(), endedAt);
        }
    }

    private ParallelTimes.Phases phases() {
        return reading ? timing.read() : timing.write();
    }
}
