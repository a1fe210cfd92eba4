package org.lcm4j.internal;

import java.util.HashSet;
import java.util.List;
import org.lcm4j.api.Milliamps;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.module.LedRating;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/** What every wiring must satisfy, whichever controller is on it. */
public final class WiringRules {
    private WiringRules() {}

    public static void checkBacklight(LcdModule module, Wiring wiring) {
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
