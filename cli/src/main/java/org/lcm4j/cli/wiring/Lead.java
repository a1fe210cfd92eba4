package org.lcm4j.cli.wiring;

import java.util.Optional;
import java.util.OptionalInt;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.internal.text.PlainText;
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
record Lead(String goesTo, OptionalInt bcm, String headerPin) {
    static final Lead GROUND = new Lead("ground", OptionalInt.empty(), "6");
    static final Lead THREE_VOLTS = new Lead("3.3 V", OptionalInt.empty(), "1");
    static final Lead FIVE_VOLTS = new Lead("5 V", OptionalInt.empty(), "2");
    static final Lead OPEN = offBoard("leave open");

    static Lead offBoard(String goesTo) {
        return new Lead(goesTo, OptionalInt.empty(), "");
    }

    static Lead line(String goesTo, OptionalInt bcm) {
        return new Lead(goesTo, bcm, bcm.isPresent() ? Integer.toString(Header.pinOf(bcm.getAsInt())) : "");
    }

    /** Returns the line that a signal has, or else what to tie the pin to. */
    static Lead of(Wiring wiring, Signal signal, Lead unwired) {
        Optional<Pin> pin = wiring.pin(signal);
        if (pin.isEmpty()) {
            return unwired;
        }
        OptionalInt bcm = Header.bcm(pin.get());
        String where = bcm.isPresent()
                ? "GPIO"
                : "line " + PlainText.forTerminal(pin.get().toString());
        return line(where + " (" + signal.nameOn(wiring.bus()) + ")", bcm);
    }

    static Lead supply(LcdModule module) {
        return needsFiveVolts(module) ? FIVE_VOLTS : THREE_VOLTS;
    }

    static boolean needsFiveVolts(LcdModule module) {
        return module.supply().value() > 3.6;
    }

    Lead because(String reason) {
        return new Lead(goesTo + " (" + reason + ")", bcm, headerPin);
    }
}
