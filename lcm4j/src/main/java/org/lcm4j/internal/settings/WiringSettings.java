package org.lcm4j.internal.settings;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.internal.WiringRules;

/** The settings that make up a {@link Wiring}. */
public final class WiringSettings {
    private static final List<WiringStep<?>> STEPS = List.of(
            new WiringStep<>(Setting.BUS, (wiring, bus) -> wiring),
            new WiringStep<>(Setting.PINS, (wiring, pins) -> pins.applyTo(wiring)),
            new WiringStep<>(Setting.SPI, (wiring, spi) -> wiring.withSpiDevice(spi.bus(), spi.chipSelect())),
            new WiringStep<>(Setting.SPI_HZ, Wiring::withSpiHertz),
            new WiringStep<>(
                    Setting.I2C,
                    (wiring, i2c) -> wiring.withI2cDevice(i2c.bus().orElse(wiring.i2cBus()), i2c.address())),
            new WiringStep<>(
                    Setting.BACKLIGHT_PWM, (wiring, pwm) -> wiring.withBacklightPwm(pwm.toArray(new PwmChannel[0]))),
            new WiringStep<>(Setting.BACKLIGHT_CURRENT, Wiring::withBacklightCurrent));

    private record WiringStep<T>(Setting<T> setting, BiFunction<Wiring, T, Wiring> change) {
        Wiring apply(SettingValues values, Wiring wiring, UnaryOperator<Wiring> check) {
            return values.map(setting, value -> check.apply(change.apply(wiring, value)))
                    .orElse(wiring);
        }
    }

    private WiringSettings() {}

    public static Wiring wiring(SettingValues values, LcdModule module) {
        Wiring wiring = Wiring.of(values.get(Setting.BUS).orElse(module.buses().get(0)));
        for (WiringStep<?> step : STEPS) {
            // Checked after every step, so that the setting which broke a rule gets the blame.
            wiring = step.apply(values, wiring, changed -> {
                WiringRules.check(module, changed);
                return changed;
            });
        }
        wiring = values.isOn(Setting.LEVEL_SHIFTER) ? wiring.withLevelShifter() : wiring;
        return values.isOn(Setting.BACKLIGHT_ACTIVE_LOW) ? wiring.withBacklightActiveLow() : wiring;
    }

    /** Refuses a value that no wiring could take. Whether pins fit depends on the bus, so they are left for later. */
    static void checkAlone(SettingValues values, Setting<?> setting) {
        for (WiringStep<?> step : STEPS) {
            if (step.setting == setting && setting != Setting.PINS) {
                step.apply(values, Wiring.of(BusKind.SPI), UnaryOperator.identity());
            }
        }
    }
}
