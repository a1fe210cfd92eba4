package org.lcm4j.examples.kit;

import java.util.Optional;
import java.util.function.Consumer;
import org.lcm4j.Lcd;
import org.lcm4j.api.Backlight;
import org.lcm4j.api.HardwareException;

/** A backlight is welcome, but a kiosk runs without one. */
public final class Backlights {
    private Backlights() {}

    /** Turns the backlight on and returns it, or warns that the board has nothing to drive it with. */
    public static Optional<Backlight> turnOn(Lcd lcd, Consumer<String> warnings) {
        try {
            Backlight backlight = lcd.backlight();
            backlight.set(1);
            return Optional.of(backlight);
        } catch (HardwareException e) {
            warnings.accept("running without a backlight: " + e.getMessage());
            return Optional.empty();
        }
    }
}
