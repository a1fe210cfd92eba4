package org.lcm4j.internal.settings;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.bus.Buses;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.internal.WiringRules;

/** The settings that make up a {@link Wiring}. */
final class WiringSettings {
    private static final List<WiringStep<?>> STEPS = List.of(
            new WiringStep<>(Setting.SPI, (wiring, spi) -> wiring.withSpiDevice(spi.bus(), spi.chipSelect())),
            new WiringStep<>(Setting.PINS, (wiring, pins) -> pins.applyTo(wiring)),
            new WiringStep<>(Setting.SPI_HZ, Wiring::withSpiHertz),
            new WiringStep<>(
                    Setting.I2C,
                    (wiring, i2c) -> wiring.withI2cDevice(i2c.bus().orElse(wiring.i2cBus()), i2c.address())),
            new WiringStep<>(Setting.I2C_HZ, Wiring::withI2cHertz),
            new WiringStep<>(
                    Setting.BACKLIGHT_PWM, (wiring, pwm) -> wiring.withBacklightPwm(pwm.toArray(new PwmChannel[0]))),
            new WiringStep<>(Setting.BACKLIGHT_CURRENT, Wiring::withBacklightCurrent));

    private record WiringStep<T>(Setting<T> setting, BiFunction<Wiring, T, Wiring> change) {
        Wiring apply(SettingValues values, Wiring wiring, LcdModule module) {
            // Checked at each step, so that the setting which broke a rule gets the blame. The SPI device is checked
            // with the pins after it, since they may name its chip select.
            UnaryOperator<Wiring> check = changed ->
                    setting == Setting.SPI ? changed : checked(module, withoutStaleChipSelect(values, changed));
            return values.map(setting, value -> check.apply(change.apply(wiring, value)))
                    .orElse(wiring);
        }

        @SuppressWarnings("unchecked") // It is only given its own setting's values.
        void tryOut(Object value) {
            Objects.requireNonNull(change.apply(Wiring.of(BusKind.SPI), (T) value));
        }
    }

    private WiringSettings() {}

    static Wiring wiring(SettingValues values, LcdModule module) {
        Wiring wiring = bare(values, module);
        wiring = values.isOn(Setting.LEVEL_SHIFTER) ? wiring.withLevelShifter() : wiring;
        for (WiringStep<?> step : STEPS) {
            wiring = step.apply(values, wiring, module);
        }

        return values.isOn(Setting.BACKLIGHT_ACTIVE_LOW) ? wiring.withBacklightActiveLow() : wiring;
    }

    /** Returns the bus that the settings name or imply. */
    static Optional<BusKind> bus(SettingValues values) {
        boolean isNamed = ModuleNames.namesI2c(values.text(Setting.MODULE).orElse(""));
        boolean impliesI2c =
                (isNamed || values.has(Setting.I2C) || values.has(Setting.BACKPACK)) && !values.has(Setting.PINS);
        return values.get(Setting.BUS).or(() -> impliesI2c ? Optional.of(BusKind.I2C) : Optional.empty());
    }

    private static Wiring bare(SettingValues values, LcdModule module) {
        Wiring usual = module.wiring();
        BusKind bus = bus(values).orElse(usual.bus());
        if (!module.buses().contains(bus)) {
            String why = module + " has no " + bus + " bus; use "
                    + module.buses().stream().map(BusKind::toString).collect(Collectors.joining(" or "));
            values.refuse(Setting.BUS, why);
            values.refuseOwn(Setting.BACKPACK, why);
            // An address alone may be the backlight chip's, or be left in a file from another module.
            if (values.isOption(Setting.I2C) && usual.backlightChip().isEmpty()) {
                values.refuse(Setting.I2C, why);
            }
            return usual;
        }
        if (bus == BusKind.I2C && module.builtInI2c().isPresent()) {
            values.refuseOwn(Setting.BACKPACK, module + " has I2C built in, and takes no backpack; leave it out");
            // What the file's top level says of I2C is for its other displays, unless this one asks for that bus.
            boolean isAsked = values.has(Setting.BUS) || (values.has(Setting.I2C) && !values.isInherited(Setting.I2C));
            return isAsked ? module.wiring(bus) : usual;
        }
        if (bus == BusKind.I2C) {
            return values.get(Setting.BACKPACK).map(module::wiring).orElse(module.wiring(bus));
        }
        if (values.isOption(Setting.BACKPACK) || !values.isOption(Setting.BUS)) {
            values.refuseOwn(
                    Setting.BACKPACK,
                    "a backpack is on the i2c bus, and this display is on " + bus
                            + "; set bus to i2c, or leave it out");
        }
        return module.wiring(bus);
    }

    private static Wiring checked(LcdModule module, Wiring wiring) {
        Buses.check(wiring, module);
        WiringRules.checkBacklight(module, wiring);
        return wiring;
    }

    /** The first release ignored cs on the SPI device, so a file that it saved may name any pin. That is only warned of. */
    private static Wiring withoutStaleChipSelect(SettingValues values, Wiring wiring) {
        try {
            wiring.check();
            return wiring;
        } catch (IllegalArgumentException e) {
            return wiring.usesSpiDevice() && !values.isOption(Setting.PINS) ? wiring.without(Signal.CS) : wiring;
        }
    }

    /** Refuses a value that no wiring could take. Whether pins fit depends on the bus, so they are left for later. */
    static void checkAlone(Setting<?> setting, Object value) {
        for (WiringStep<?> step : STEPS) {
            if (step.setting == setting && setting != Setting.PINS) {
                step.tryOut(value);
            }
        }
    }
}
