package org.lcm4j.sim.internal.chip;

import java.util.stream.Stream;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.internal.chip.Monitor.MinimumTime;

/** The 8080 bus, and the buses with R/W and E: 6800 and the character module's. */
public final class ParallelInterface implements ControllerModel.BusInterface {
    private static final double BOARD_LIMIT_VOLTS = 3.6;
    private static final String RACE = "was not kept: the line changed in the same call as the strobe";

    private final ControllerModel controller;
    private final Monitor monitor;
    private final MinimumTime[] times;
    private final boolean hasEnable;
    private final boolean harmsBoard;
    private final int addressPins;
    private boolean inCycle;
    private boolean reading;
    private boolean contended;
    private int output;
    private long begunAt = Monitor.NEVER;
    private long endedAt = Monitor.NEVER;
    private long addressAt = Monitor.NEVER;
    private long dataAt = Monitor.NEVER;
    private int drivenBefore;

    public ParallelInterface(ControllerModel controller, Monitor monitor, LcdModule module, Wiring wiring) {
        this.controller = controller;
        this.monitor = monitor;
        times = Stream.of(ParallelTimes.values())
                .map(row -> row.of(wiring.bus(), module))
                .toArray(MinimumTime[]::new);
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
            monitor.require(time(ParallelTimes.DATA_HOLD), endedAt);
        }
        if (((before ^ pins) & PinBits.DATA) != 0) {
            dataAt = monitor.now();
        }
        if (begins) {
            begin(pins);
        }
        if (!hasEnable
                && (pins & (PinBits.CS | PinBits.WR | PinBits.RD)) == 0
                && (before & (PinBits.CS | PinBits.WR | PinBits.RD)) != 0) {
            monitor.undefined("/RD", "/RD and /WR were low at once");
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
        boolean settled = monitor.require(time(ParallelTimes.ACCESS), begunAt);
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
            monitor.broken(time(ParallelTimes.ADDRESS_SET_UP), RACE);
            return;
        }
        if (inCycle) {
            monitor.broken(
                    time(ParallelTimes.ADDRESS_HOLD), active ? "was not kept: it changed during the strobe" : RACE);
        } else {
            monitor.require(time(ParallelTimes.ADDRESS_HOLD), endedAt);
        }
        addressAt = monitor.now();
    }

    private void begin(int pins) {
        reading = (pins & PinBits.WR) != 0;
        monitor.require(time(ParallelTimes.ADDRESS_SET_UP), addressAt);
        monitor.require(time(ParallelTimes.CYCLE), begunAt);
        monitor.require(time(reading ? ParallelTimes.READ_PAUSE : ParallelTimes.WRITE_PAUSE), endedAt);
        begunAt = monitor.now();
        inCycle = true;
        contended = false;
        if (reading) {
            output = monitor.losesStrobe() ? PinBits.DATA : controller.read((pins & PinBits.A0) != 0);
            if (harmsBoard) {
                monitor.report(
                        Monitor.Kind.OVER_VOLTAGE,
                        "VOH",
                        "the module was read, and drove its supply voltage into the board's 3.3 V pins");
            }
        }
    }

    private void end(int before, int pins) {
        monitor.require(time(reading ? ParallelTimes.READ_PULSE : ParallelTimes.WRITE_PULSE), begunAt);
        inCycle = false;
        endedAt = monitor.now();
        if (!reading) {
            monitor.require(time(ParallelTimes.DATA_SET_UP), dataAt);
            if (((before ^ pins) & PinBits.DATA) != 0) {
                monitor.broken(time(ParallelTimes.DATA_HOLD), RACE);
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
            monitor.report(Monitor.Kind.CONTENTION, "D0-D7", "the board drove the data lines during a read");
        } else if (!inCycle && (dataDriven & ~drivenBefore) != 0) {
            monitor.require(time(ParallelTimes.RELEASE), endedAt);
        }
    }

    @SuppressWarnings("EnumOrdinal") // Called at every edge, so it is a plain array.
    private MinimumTime time(ParallelTimes row) {
        return times[row.ordinal()];
    }
}
