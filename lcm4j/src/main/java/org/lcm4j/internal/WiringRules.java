package org.lcm4j.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.lcm4j.api.Milliamps;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.module.LedRating;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/** What every wiring must satisfy, whichever controller is on it. */
public final class WiringRules {
    private WiringRules() {}

    public static void check(LcdModule module, Wiring wiring) {
        if (!module.buses().contains(wiring.bus())) {
            List<String> buses = module.buses().stream().map(BusKind::toString).toList();
            throw new IllegalArgumentException(
                    module + " has no " + wiring.bus() + " bus; use " + String.join(" or ", buses));
        }
        checkPinsDiffer(wiring);
        if (wiring.pin(Signal.SCL).isPresent() != wiring.pin(Signal.SI).isPresent()) {
            throw new IllegalArgumentException("bit-banged SPI needs pins for both scl and si");
        }
        if (wiring.pin(Signal.SCL).isPresent() && wiring.pin(Signal.CS).isEmpty()) {
            throw new IllegalArgumentException(
                    "bit-banged SPI needs a pin for cs: without it, one stray clock edge garbles every later byte");
        }
        checkBacklight(module, wiring);
    }

    private static void checkPinsDiffer(Wiring wiring) {
        Map<Pin, Signal> users = new HashMap<>();
        for (Map.Entry<Signal, Pin> wire : wiring.pins().entrySet()) {
            Signal other = users.put(wire.getValue(), wire.getKey());
            if (other != null) {
                throw new IllegalArgumentException(
                        "pin " + PlainText.forTerminal(wire.getValue().toString())
                                + " is used twice, for " + other.nameOn(wiring.bus()) + " and "
                                + wire.getKey().nameOn(wiring.bus()) + "; move one of them");
            }
        }
    }

    private static void checkBacklight(LcdModule module, Wiring wiring) {
        List<PwmChannel> channels = wiring.backlightPwm();
        LedRating rating = module.backlight();
        if (channels.size() > 1 && !rating.isRgb()) {
            throw new IllegalArgumentException(module + " has a backlight of one colour; give it one PWM channel");
        }
        if (channels.size() > 1 && new HashSet<>(channels).size() < channels.size()) {
            throw new IllegalArgumentException("red, green and blue each need a PWM channel of their own");
        }
        if (!channels.isEmpty()
                && wiring.bus() != BusKind.I2C
                && wiring.pin(Signal.BACKLIGHT).isPresent()) {
            throw new IllegalArgumentException("the backlight has both a PWM channel and a switch pin; keep one");
        }
        Milliamps circuit = wiring.backlightCurrent().orElse(rating.circuit());
        if (circuit.value() > rating.peak().value()) {
            throw new IllegalArgumentException("a backlight current of " + circuit + " is above the " + rating.peak()
                    + " that " + module + " may take at any instant, and PWM does not lower the peak;"
                    + " use a larger series resistor");
        }
    }
}
