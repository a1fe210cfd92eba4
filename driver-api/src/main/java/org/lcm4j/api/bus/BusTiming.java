package org.lcm4j.api.bus;

import org.lcm4j.api.wiring.BusKind;

/**
 * One column of the ST7565's timing tables, in nanoseconds. The ST7567 and the UC1701 are no slower.
 *
 * @param clockPeriod tSCYC; half of it covers the pulse widths and the data's set-up and hold
 * @param selectSetUp the longer of tCSS and tSAS
 * @param selectHold the longer of tCSH and tSAH
 * @param write tCCLW, tCCHW and tCYC8, or tEWHW, tEWLW and tCYC6
 * @param read tCCLR, tCCHR and tCYC8, or tEWHR, tEWLR and tCYC6; they cover the access time and the output disable
 */
record BusTiming(int clockPeriod, int selectSetUp, int selectHold, Pulse write, Pulse read) {
    /** The least time for which a strobe is asserted, then released, and from one assertion to the next. */
    record Pulse(int active, int idle, int cycle) {}

    /** Returns the column for the highest tabled supply that this one reaches, so 3.0 V takes that of 2.7 V. */
    static BusTiming at(double volts, BusKind bus) {
        if (volts >= 3.3) {
            return new BusTiming(50, 20, 40, new Pulse(80, 80, 240), new Pulse(140, 80, 240));
        }
        // The 6800 tables give E's low phase the longer figure, but their note makes it the active one. Both get it.
        boolean even = bus == BusKind.PARALLEL_6800;
        Pulse pulse = volts >= 2.7 ? new Pulse(220, even ? 220 : 180, 400) : new Pulse(360, even ? 360 : 280, 640);
        return volts >= 2.7 ? new BusTiming(100, 30, 60, pulse, pulse) : new BusTiming(200, 60, 100, pulse, pulse);
    }
}
