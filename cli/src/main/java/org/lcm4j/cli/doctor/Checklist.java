package org.lcm4j.cli.doctor;

import java.util.StringJoiner;
import java.util.function.Predicate;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/** The wires to go over. */
final class Checklist {
    private Checklist() {}

    /** Returns the supply, the straps and those of the wiring's signals that are suspect, as a list in words. */
    static String of(Wiring wiring, Predicate<Signal> suspect) {
        if (wiring.bus() == BusKind.I2C) {
            return "the backpack's supply and solder joints, and whether its bits are in another order (set pins)";
        }
        StringJoiner wires = new StringJoiner(", ");
        wiring.pins().forEach((signal, pin) -> {
            if (signal != Signal.BACKLIGHT && suspect.test(signal)) {
                wires.add(signal.nameOn(wiring.bus()) + "=" + pin);
            }
        });
        if (wiring.bus() == BusKind.SPI && wiring.pin(Signal.SCL).isEmpty()) {
            wires.add("SPI's clock, data and chip select");
        }
        return "the module's supply and ground; the wires " + wires + "; and the straps that 'lcmctl wiring' lists";
    }

    static boolean isData(Signal signal) {
        return signal.compareTo(Signal.D0) >= 0 && signal.compareTo(Signal.D7) <= 0;
    }
}
