package org.lcm4j.st7565r.internal;

import org.lcm4j.api.Volts;
import org.lcm4j.api.internal.bus.graphic.BusTiming;
import org.lcm4j.api.wiring.BusKind;

/** The controller's timing tables. */
final class Timings {
    private Timings() {}

    /** Returns the column for the highest tabled supply that this one reaches, so 3.0 V takes that of 2.7 V. */
    static BusTiming of(Volts supply, BusKind bus) {
        // The 6800 tables give E's low phase the longer figure, but their note makes it the active one. Both get it.
        boolean even = bus == BusKind.PARALLEL_6800;
        if (supply.value() >= 3.3) {
            return new BusTiming(
                    new BusTiming.Serial(50, 20, 40),
                    new BusTiming.Pulse(80, 80, 240),
                    new BusTiming.Pulse(140, 80, 240));
        }
        if (supply.value() >= 2.7) {
            BusTiming.Pulse pulse = new BusTiming.Pulse(220, even ? 220 : 180, 400);
            return new BusTiming(new BusTiming.Serial(100, 30, 60), pulse, pulse);
        }
        BusTiming.Pulse pulse = new BusTiming.Pulse(360, even ? 360 : 280, 640);
        return new BusTiming(new BusTiming.Serial(200, 60, 100), pulse, pulse);
    }
}
