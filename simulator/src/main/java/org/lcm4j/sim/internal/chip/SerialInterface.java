package org.lcm4j.sim.internal.chip;

import org.lcm4j.api.Volts;
import org.lcm4j.sim.internal.chip.Monitor.MinimumTime;

/** The ST7565's 4-line SPI: a shift register that is clocked by SCL rising and emptied by /CS rising. */
public final class SerialInterface implements ControllerModel.BusInterface {
    private final ControllerModel controller;
    private final Monitor monitor;
    private final MinimumTime period;
    private final MinimumTime high;
    private final MinimumTime low;
    private final MinimumTime addressSetUp;
    private final MinimumTime addressHold;
    private final MinimumTime dataSetUp;
    private final MinimumTime dataHold;
    private final MinimumTime selectSetUp;
    private final MinimumTime selectHold;
    private int shifted;
    private int bits;
    private boolean betweenTransfers;
    private long roseAt = Monitor.NEVER;
    private long fellAt = Monitor.NEVER;
    private long byteAt = Monitor.NEVER;
    private long addressAt = Monitor.NEVER;
    private long dataAt = Monitor.NEVER;
    private long selectedAt = Monitor.NEVER;

    public SerialInterface(ControllerModel controller, Monitor monitor, Volts supply) {
        this.controller = controller;
        this.monitor = monitor;
        period = MinimumTime.at(supply, "tSCYC", "the SCL period", 50, 100, 200);
        high = MinimumTime.at(supply, "tSHW", "the SCL high pulse", 25, 50, 80);
        low = MinimumTime.at(supply, "tSLW", "the SCL low pulse", 25, 50, 80);
        addressSetUp = MinimumTime.at(supply, "tSAS", "the A0 set-up", 20, 30, 60);
        addressHold = MinimumTime.at(supply, "tSAH", "the A0 hold", 10, 20, 30);
        dataSetUp = MinimumTime.at(supply, "tSDS", "the SI set-up", 20, 30, 60);
        dataHold = MinimumTime.at(supply, "tSDH", "the SI hold", 10, 20, 30);
        selectSetUp = MinimumTime.at(supply, "tCSS", "the /CS set-up", 20, 30, 40);
        selectHold = MinimumTime.at(supply, "tCSH", "the /CS hold", 40, 60, 100);
    }

    @Override
    public void update(int before, int pins, int driven) {
        int changed = before ^ pins;
        long now = monitor.now();
        if ((changed & PinBits.A0) != 0) {
            monitor.require(addressHold, byteAt);
            addressAt = now;
        }
        if ((changed & PinBits.SI) != 0) {
            monitor.require(dataHold, roseAt);
            dataAt = now;
        }
        if ((changed & before & PinBits.CS) != 0) {
            selectedAt = now;
        }
        if ((changed & PinBits.SCL) != 0 && (before & pins & PinBits.CS) == 0) {
            if ((pins & PinBits.SCL) != 0) {
                clockRose(pins);
            } else {
                monitor.require(high, roseAt);
                fellAt = now;
            }
        }
        if ((changed & pins & PinBits.CS) != 0) {
            monitor.require(selectHold, roseAt);
            reset();
        }
    }

    /** Starts a transfer of the board's SPI device, whose hardware meets every timing rule except the clock period. */
    public void select(int hertz) {
        betweenTransfers = false;
        if (1_000_000_000L / hertz < period.nanos()) {
            monitor.tooShort(period, 1_000_000_000L / hertz);
        }
    }

    /** Takes one byte of such a transfer. */
    public void take(int value, int pins) {
        if (bits == 0 && !monitor.hasPendingFaults()) {
            monitor.strobes += 8;
            deliver(value, pins);
            return;
        }
        for (int bit = 7; bit >= 0; bit--) {
            pulse((value >> bit & 1) != 0 ? pins | PinBits.SI : pins & ~PinBits.SI);
        }
    }

    /** Ends such a transfer. */
    public void deselect() {
        betweenTransfers = true;
        reset();
    }

    @Override
    public void strayStrobe(int pins) {
        // A high /CS holds the shift register in reset.
        if (!betweenTransfers && (pins & PinBits.CS) == 0) {
            shift(pins);
        }
    }

    @Override
    public void reset() {
        bits = 0;
    }

    private void clockRose(int pins) {
        monitor.require(period, roseAt);
        monitor.require(low, fellAt);
        monitor.require(dataSetUp, dataAt);
        monitor.require(selectSetUp, selectedAt);
        roseAt = monitor.now();
        if (bits == 7) {
            monitor.require(addressSetUp, addressAt);
            byteAt = roseAt;
        }
        pulse(pins);
    }

    private void pulse(int pins) {
        if (!monitor.losesStrobe()) {
            shift(pins);
        }
        monitor.strobeEnded();
    }

    private void shift(int pins) {
        shifted = shifted << 1 | ((pins & PinBits.SI) != 0 ? 1 : 0);
        if (++bits == 8) {
            bits = 0;
            deliver(shifted & 0xFF, pins);
        }
    }

    private void deliver(int value, int pins) {
        controller.write((pins & PinBits.A0) != 0, value);
        monitor.changed();
    }
}
