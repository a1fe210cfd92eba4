package org.lcm4j.cli.setup.wiring;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.internal.header.PiHeader;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/**
 * Where one of a module's pins goes.
 *
 * @param goesTo in words
 * @param bcm the line's BCM number, if it is on the header
 * @param headerPin its place on the header, or empty
 */
record WireEnd(String goesTo, OptionalInt bcm, String headerPin) {
    static final WireEnd GROUND = new WireEnd("ground", OptionalInt.empty(), "6");
    static final WireEnd THREE_VOLTS = new WireEnd("3.3 V", OptionalInt.empty(), "1");
    static final WireEnd FIVE_VOLTS = new WireEnd("5 V", OptionalInt.empty(), "2");
    static final WireEnd OPEN = offBoard("leave open");

    static WireEnd offBoard(String goesTo) {
        return new WireEnd(goesTo, OptionalInt.empty(), "");
    }

    static WireEnd line(String goesTo, OptionalInt bcm) {
        return new WireEnd(goesTo, bcm, bcm.isPresent() ? Integer.toString(PiHeader.pinOf(bcm.getAsInt())) : "");
    }

    static WireEnd ofBus(String bus, String role, Map<String, Integer> lines) {
        return line(bus + " " + role, lines.containsKey(role) ? OptionalInt.of(lines.get(role)) : OptionalInt.empty());
    }

    /** Returns the line that a signal has, or else what to tie the pin to. */
    static WireEnd of(Wiring wiring, Signal signal, WireEnd unwired) {
        Optional<Pin> pin = wiring.pin(signal);
        if (pin.isEmpty()) {
            return unwired;
        }

        WireEnd end = wiring.backpack().isPresent() ? offBoard("the backpack's bit " + pin.get()) : gpio(pin.get());
        return end.because(signal.nameOn(wiring.bus()));
    }

    static WireEnd gpio(Pin pin) {
        OptionalInt bcm = PiHeader.bcm(pin);
        return line(bcm.isPresent() ? "GPIO" : "line " + pin, bcm);
    }

    static WireEnd i2c(Wiring wiring, String role) {
        return ofBus("I2C" + wiring.i2cBus(), role, PiHeader.i2c(wiring.i2cBus()));
    }

    static WireEnd supply(LcdModule module) {
        if (needsRegulator(module)) {
            return offBoard("the " + module.supply() + " regulator");
        }
        return needsFiveVolts(module) ? FIVE_VOLTS : THREE_VOLTS;
    }

    /** A module that is specified at 3.0 V takes the header's 3.3 V. Below that, the booster would multiply too much. */
    static boolean needsRegulator(LcdModule module) {
        return module.supply().value() < 3;
    }

    static boolean needsFiveVolts(LcdModule module) {
        return module.supply().value() > 3.6;
    }

    WireEnd because(String reason) {
        return new WireEnd(goesTo + " (" + reason + ")", bcm, headerPin);
    }
}
