package org.lcm4j.api.internal.pins;

import java.util.List;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.module.LedRating;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/** Which PWM channels a backlight is on. */
public final class BacklightChannels {
    private BacklightChannels() {}

    /** Returns those that the wiring names; else none if it has a switch, a plate, a chip or I2C built in; else the board's first, or first three. */
    public static List<PwmChannel> of(LedRating rating, Wiring wiring) {
        if (!wiring.backlightPwm().isEmpty()
                || wiring.pin(Signal.BACKLIGHT).isPresent()
                || hasColoursOnI2c(wiring)
                || wiring.hasBuiltInI2c()) {
            return wiring.backlightPwm();
        }
        return rating.isRgb()
                ? List.of(PwmChannel.auto(0), PwmChannel.auto(1), PwmChannel.auto(2))
                : List.of(PwmChannel.auto(0));
    }

    /** Returns whether the backlight takes a colour. */
    public static boolean isRgb(LedRating rating, Wiring wiring) {
        return (wiring.backlightPwm().isEmpty() && hasColoursOnI2c(wiring))
                || of(rating, wiring).size() == 3;
    }

    private static boolean hasColoursOnI2c(Wiring wiring) {
        return wiring.backlightChip().isPresent()
                || wiring.backpack()
                        .filter(backpack -> !backpack.colourBits().isEmpty())
                        .isPresent();
    }
}
