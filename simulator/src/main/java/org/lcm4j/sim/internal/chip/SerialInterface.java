package org.lcm4j.sim.internal.chip;

import org.lcm4j.api.Volts;

/** The ST7565's 4-line SPI: a shift register that is clocked by SCL rising and emptied by /CS rising. */
public final class SerialInterface implements BusInterface {
    private final Controller controller;
    private final Probe probe;
    private final Examiner examiner;
    private final Minimum period;
    private final Minimum high;
    private final Minimum low;
    private final Minimum addressSetUp;
    private final Minimum addressHold;
    private final Minimum dataSetUp;
    private final Minimum dataHold;
    private final Minimum selectSetUp;
    private final Minimum selectHold;
    private int shifted;
    private int bits;
    private boolean betweenTransfers;
    private long roseAt = Examiner.NEVER;
    private long fellAt = Examiner.NEVER;
    private long byteAt = Examiner.NEVER;
    private long addressAt = Examiner.NEVER;
    private long dataAt = Examiner.NEVER;
    private long selectedAt = Examiner.NEVER;

    public SerialInterface(Controller controller, Probe probe, Volts supply) {
        this.controller = controller;
        this.probe = probe;
        examiner = probe.examiner();
        period = Minimum.at(supply, "tSCYC", "the SCL period", 50, 100, 200);
        high = Minimum.at(supply, "tSHW", "the SCL high pulse", 25, 50, 80);
        low = Minimum.at(supply, "tSLW", "the SCL low pulse", 25, 50, 80);
        addressSetUp = Minimum.at(supply, "tSAS", "the A0 set-up", 20, 30, 60);
        addressHold = Minimum.at(supply, "tSAH", "the A0 hold", 10, 20, 30);
        dataSetUp = Minimum.at(supply, "tSDS", "the SI set-up", 20, 30, 60);
        dataHold = Minimum.at(supply, "tSDH", "the SI hold", 10, 20, 30);
        selectSetUp = Minimum.at(supply, "tCSS", "the /CS set-up", 20, 30, 40);
        selectHold = Minimum.at(supply, "tCSH", "the /CS hold", 40, 60, 100);
    }

    @Override
    public void update(int before, int pins, int driven) {
        int changed = before ^ pins;
        long now = examiner.now();
        if ((changed & Pins.A0) != 0) {
            examiner.require(addressHold, byteAt);
            addressAt = now;
        }
        if ((changed & Pins.SI) != 0) {
            examiner.require(dataHold, roseAt);
            dataAt = now;
        }
        if ((changed & before & Pins.CS) != 0) {
            selectedAt = now;
        }
        if ((changed & Pins.SCL) != 0 && (before & pins & Pins.CS) == 0) {
            if ((pins & Pins.SCL) != 0) {
                clockRose(pins);
            } else {
                examiner.require(high, roseAt);
                fellAt = now;
            }
        }
        if ((changed & pins & Pins.CS) != 0) {
            examiner.require(selectHold, roseAt);
            reset();
        }
    }

    /** Starts a transfer of the board's SPI device, which keeps every time but the period by itself. */
    public void select(int hertz) {
        betweenTransfers = false;
        if (1_000_000_000L / hertz < period.nanos()) {
            examiner.tooShort(period, 1_000_000_000L / hertz);
        }
    }

    /** Takes one byte of such a transfer. */
    public void take(int value, int pins) {
        if (bits == 0 && probe.noise().isQuiet()) {
            probe.counters().strobes += 8;
            deliver(value, pins);
            return;
        }
        for (int bit = 7; bit >= 0; bit--) {
            pulse((value >> bit & 1) != 0 ? pins | Pins.SI : pins & ~Pins.SI);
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
        if (!betweenTransfers && (pins & Pins.CS) == 0) {
            shift(pins);
        }
    }

    @Override
    public void reset() {
        bits = 0;
    }

    private void clockRose(int pins) {
        examiner.require(period, roseAt);
        examiner.require(low, fellAt);
        examiner.require(dataSetUp, dataAt);
        examiner.require(selectSetUp, selectedAt);
        roseAt = examiner.now();
        if (bits == 7) {
            examiner.require(addressSetUp, addressAt);
            byteAt = roseAt;
        }
        pulse(pins);
    }

    private void pulse(int pins) {
        if (!probe.noise().swallows()) {
            shift(pins);
        }
        probe.counters().strobes++;
        probe.noise().strobeEnded();
    }

    private void shift(int pins) {
        shifted = shifted << 1 | ((pins & Pins.SI) != 0 ? 1 : 0);
        if (++bits == 8) {
            bits = 0;
            deliver(shifted & 0xFF, pins);
        }
    }

    private void deliver(int value, int pins) {
        controller.write((pins & Pins.A0) != 0, value);
        probe.changed().run();
    }
}
