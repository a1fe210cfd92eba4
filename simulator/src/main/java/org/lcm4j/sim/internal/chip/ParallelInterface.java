package org.lcm4j.sim.internal.chip;

import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.Violation;

/** The 8080 bus, and the buses with R/W and E: 6800 and the character module's. */
public final class ParallelInterface implements BusInterface {
    private static final double BOARD_LIMIT_VOLTS = 3.6;
    private static final String RACE = "was not kept: the line changed in the same call as the strobe";

    private final Controller controller;
    private final Probe probe;
    private final Examiner examiner;
    private final StrobeTiming timing;
    private final boolean hasEnable;
    private final boolean harmsBoard;
    private final int addressPins;
    private boolean inCycle;
    private boolean reading;
    private boolean contended;
    private int output;
    private long begunAt = Examiner.NEVER;
    private long endedAt = Examiner.NEVER;
    private long addressAt = Examiner.NEVER;
    private long dataAt = Examiner.NEVER;
    private int drivenBefore;

    public ParallelInterface(Controller controller, Probe probe, LcdModule module, Wiring wiring) {
        this.controller = controller;
        this.probe = probe;
        examiner = probe.examiner();
        timing = StrobeTiming.of(wiring.bus(), module.supply());
        hasEnable = wiring.bus() != BusKind.PARALLEL_8080;
        addressPins = hasEnable ? Pins.A0 | Pins.WR : Pins.A0;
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
        } else if (((before ^ pins) & Pins.DATA) != 0 && !reading) {
            examiner.require(timing.data().after(), endedAt);
        }
        if (((before ^ pins) & Pins.DATA) != 0) {
            dataAt = examiner.now();
        }
        if (begins) {
            begin(pins);
        }
        if (!hasEnable
                && (pins & (Pins.CS | Pins.WR | Pins.RD)) == 0
                && (before & (Pins.CS | Pins.WR | Pins.RD)) != 0) {
            examiner.undefined("/RD", "/RD and /WR were low at once");
        }
        if (reading) {
            checkWhoDrives(driven & Pins.DATA);
        }
        drivenBefore = driven;
    }

    /** Returns the data lines as the board finds them. */
    public int sample(int pins) {
        if (!inCycle || !reading) {
            return pins;
        }
        boolean settled = examiner.require(timing.output().before(), begunAt);
        return (pins & ~Pins.DATA) | ((settled ? output : ~output) & Pins.DATA);
    }

    @Override
    public void strayStrobe(int pins) {
        if (hasEnable && (pins & Pins.WR) != 0) {
            controller.read((pins & Pins.A0) != 0);
        } else {
            controller.write((pins & Pins.A0) != 0, pins & Pins.DATA);
        }
    }

    @Override
    public void reset() {
        inCycle = false;
    }

    private boolean isActive(int pins) {
        boolean strobe = hasEnable ? (pins & Pins.RD) != 0 : (~pins & (Pins.WR | Pins.RD)) != 0;
        return strobe && (pins & Pins.CS) == 0;
    }

    // Lines of one call may change in any order, so even a minimum of 0 ns needs two calls.
    private void addressChanged(boolean begins, boolean active) {
        if (begins) {
            examiner.broken(timing.address().before(), RACE);
            return;
        }
        if (inCycle) {
            examiner.broken(timing.address().after(), active ? "was not kept: it changed during the strobe" : RACE);
        } else {
            examiner.require(timing.address().after(), endedAt);
        }
        addressAt = examiner.now();
    }

    private void begin(int pins) {
        reading = (pins & Pins.WR) != 0;
        examiner.require(timing.address().before(), addressAt);
        examiner.require(timing.cycle(), begunAt);
        examiner.require(phases().pause(), endedAt);
        begunAt = examiner.now();
        inCycle = true;
        contended = false;
        if (reading) {
            output = probe.noise().swallows() ? Pins.DATA : controller.read((pins & Pins.A0) != 0);
            if (harmsBoard) {
                examiner.report(
                        Violation.Kind.OVER_VOLTAGE,
                        "VOH",
                        "the module was read, and drove its supply voltage into the board's 3.3 V pins");
            }
        }
    }

    private void end(int before, int pins) {
        examiner.require(phases().pulse(), begunAt);
        inCycle = false;
        endedAt = examiner.now();
        if (!reading) {
            examiner.require(timing.data().before(), dataAt);
            if (((before ^ pins) & Pins.DATA) != 0) {
                examiner.broken(timing.data().after(), RACE);
            }
            if (!probe.noise().swallows()) {
                controller.write((before & Pins.A0) != 0, before & Pins.DATA);
                probe.changed().run();
            }
        }
        probe.counters().strobes++;
        probe.noise().strobeEnded();
    }

    private void checkWhoDrives(int dataDriven) {
        if (inCycle && dataDriven != 0 && !contended) {
            contended = true;
            examiner.report(Violation.Kind.CONTENTION, "D0-D7", "the board drove the data lines during a read");
        } else if (!inCycle && (dataDriven & ~drivenBefore) != 0) {
            examiner.require(timing.output().after(), endedAt);
        }
    }

    private StrobeTiming.Phases phases() {
        return reading ? timing.read() : timing.write();
    }
}
