package org.lcm4j.api.internal.pins;

import java.util.List;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.module.LedRating;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/** Which PWM channels a backlight is on. */
public final class BacklightChannels {
    private BacklightChannels() {}

    /** Returns those that the wiring names; else none if it has a switch; else the board's first, or first three. */
    public static List<PwmChannel> of(LedRating rating, Wiring wiring) {
        if (!wiring.backlightPwm().isEmpty() || wiring.pin(Signal.BACKLIGHT).isPresent()) {
            return wiring.backlightPwm();
        }
        return rating.isRgb()
                ? List.of(PwmChannel.auto(0), PwmChannel.auto(1), PwmChannel.auto(2))
                : List.of(PwmChannel.auto(0));
    }
}
