package org.lcm4j.cli.wiring;

import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/** The PWM channels that a display claims when it is asked for a backlight that its wiring does not name. */
public final class DefaultBacklight {
    private DefaultBacklight() {}

    /** Returns the wiring with those channels, unless it has channels or a switch of its own. */
    public static Wiring addedTo(Wiring wiring, LcdModule module) {
        if (!wiring.backlightPwm().isEmpty() || wiring.pin(Signal.BACKLIGHT).isPresent()) {
            return wiring;
        }
        return module.backlight().isRgb()
                ? wiring.withBacklightPwm(PwmChannel.auto(0), PwmChannel.auto(1), PwmChannel.auto(2))
                : wiring.withBacklightPwm(PwmChannel.auto(0));
    }
}
