package org.lcm4j.internal.settings;

import java.util.List;
import org.lcm4j.api.Milliamps;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.internal.WiringRules;

/** The settings that make up a {@link Wiring}. */
public final class WiringSettings {
    private static final List<Key> KEYS =
            List.of(Key.PINS, Key.SPI, Key.SPI_HZ, Key.I2C, Key.BACKLIGHT_PWM, Key.BACKLIGHT_CURRENT);

    private WiringSettings() {}

    public static Wiring wiring(Values values, LcdModule module) {
        Wiring wiring = Wiring.of(
                values.choice(Key.BUS, BusKind.values()).orElse(module.buses().get(0)));
        // Checked after every step, so that the key which broke a rule gets the blame.
        Wiring bare = wiring;
        values.use(Key.BUS, text -> WiringRules.check(module, bare));
        for (Key key : KEYS) {
            Wiring before = wiring;
            wiring = values.read(key, text -> checked(module, apply(before, key, text)))
                    .orElse(wiring);
        }
        wiring = values.isOn(Key.LEVEL_SHIFTER) ? wiring.withLevelShifter() : wiring;
        return values.isOn(Key.BACKLIGHT_ACTIVE_LOW) ? wiring.withBacklightActiveLow() : wiring;
    }

    private static Wiring checked(LcdModule module, Wiring wiring) {
        WiringRules.check(module, wiring);
        return wiring;
    }

    static Wiring apply(Wiring wiring, Key key, String text) {
        return switch (key) {
            case PINS -> PinList.apply(wiring, text);
            case SPI -> Devices.withSpi(wiring, text);
            case SPI_HZ -> wiring.withSpiHertz(Quantities.hertz(text));
            case I2C -> Devices.withI2c(wiring, text);
            case BACKLIGHT_PWM -> wiring.withBacklightPwm(Devices.pwm(text));
            case BACKLIGHT_CURRENT -> wiring.withBacklightCurrent(new Milliamps(Quantities.milliamps(text)));
            default -> throw new IllegalStateException(key + " is no part of the wiring");
        };
    }
}
