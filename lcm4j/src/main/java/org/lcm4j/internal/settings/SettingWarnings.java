package org.lcm4j.internal.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.lcm4j.Settings;
import org.lcm4j.api.Volts;
import org.lcm4j.api.internal.Decimals;
import org.lcm4j.api.internal.pins.PiHeader;
import org.lcm4j.api.wiring.Backpack;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/** Finds settings that are valid, but have no effect or may not mean what their writer thought. */
public final class SettingWarnings {
    private static final List<Setting<?>> ABOUT_WIRING = List.of(
            Setting.PINS,
            Setting.SPI,
            Setting.SPI_HZ,
            Setting.I2C,
            Setting.I2C_HZ,
            Setting.LEVEL_SHIFTER,
            Setting.BACKLIGHT_ACTIVE_LOW,
            Setting.TRIM);

    private SettingWarnings() {}

    /** Returns one line for each; none for settings that do not fit together, which whoever uses them will say. */
    public static List<String> of(Settings settings) {
        try {
            // Most settings have none of these, and a command that goes through a server then needs no wiring.
            for (Setting<?> setting : ABOUT_WIRING) {
                if (setting.isSet(settings)) {
                    return of(SettingValues.of(settings), settings.wiring());
                }
            }
            return List.of();
        } catch (IllegalArgumentException misfit) {
            return List.of();
        }
    }

    /** Returns one line for each. */
    public static List<String> of(SettingValues values, Wiring wiring) {
        List<String> warnings = new ArrayList<>();
        // A file that describes one display is not wrong because an option chose another.
        boolean isOverridden = values.isOption(Setting.BUS) || values.isOption(Setting.MODULE);
        BiConsumer<Setting<?>, String> unused = (setting, why) -> values.remark(setting, "it has no effect " + why)
                .filter(warning -> values.isOption(setting) || !(isOverridden || values.isInherited(setting)))
                .ifPresent(warnings::add);
        String onThisBus = "on the " + wiring.bus() + " bus";
        if (!wiring.usesSpiDevice()) {
            unused.accept(Setting.SPI, wiring.bus() == BusKind.SPI ? "while scl and si have pins" : onThisBus);
        }
        Integer chipSelect =
                PiHeader.spi(wiring.spiBus(), wiring.spiChipSelect()).get("CE" + wiring.spiChipSelect());
        values.get(Setting.PINS)
                .map(pins -> pins.bySignal().get(Signal.CS))
                .flatMap(PinList.Wire::pin)
                .filter(pin -> wiring.usesSpiDevice()
                        && !Objects.equals(chipSelect, PiHeader.bcm(pin).orElse(-1)))
                .flatMap(pin -> values.remark(
                        Setting.PINS,
                        "cs=" + pin + " has no effect, since the SPI device has its own chip select; remove it"))
                .ifPresent(warnings::add);
        if (wiring.bus() != BusKind.SPI) {
            unused.accept(Setting.SPI_HZ, onThisBus);
        }
        if (wiring.backpack().isEmpty() && wiring.backlightChip().isEmpty()) {
            unused.accept(Setting.I2C, onThisBus + "; for a backpack, set bus to i2c");
            unused.accept(Setting.I2C_HZ, onThisBus);
        }
        if (wiring.isBacklightActiveLow() && !values.isOn(Setting.BACKLIGHT_ACTIVE_LOW)) {
            unused.accept(Setting.BACKLIGHT_ACTIVE_LOW, "on this backpack; name its pins on a pcf8574 instead");
        }
        if (wiring.hasLevelShifter()
                && wiring.backpack().isEmpty()
                && wiring.pin(Signal.RW).isEmpty()) {
            unused.accept(Setting.LEVEL_SHIFTER, "while the module is never read, which takes a pin for rw");
        }
        Volts trim = ModuleSettings.trim(values);
        values.get(Setting.TRIM)
                .filter(stored -> stored.value() != trim.value())
                .flatMap(stored -> values.remark(
                        Setting.TRIM,
                        stored + " is more than 10 % off the datasheet's curve, so it is held at " + trim
                                + "; 'lcmctl contrast --save' stores that"))
                .ifPresent(warnings::add);
        if (!values.has(Setting.HTTP) && values.isOption(Setting.HTTP_TOKEN_FILE)) {
            unused.accept(Setting.HTTP_TOKEN_FILE, "without --http");
        }
        warnings.addAll(doubtfulReadings(values));
        return warnings;
    }

    private static List<String> doubtfulReadings(SettingValues values) {
        List<String> warnings = new ArrayList<>();
        values.text(Setting.I2C)
                .flatMap(SettingWarnings::otherBase)
                .flatMap(doubt -> values.remark(Setting.I2C, doubt))
                .ifPresent(warnings::add);
        for (PinList.Wire wire :
                values.get(Setting.PINS).map(pins -> pins.bySignal().values()).orElse(List.of())) {
            // Some boards do have lines called PIN_16.
            if (wire.place().matches("(?i)(?!(?-i:PIN_))(pin[_-]?|p1[_-]|gpio[_-])\\d+")) {
                String doubt =
                        wire + " is taken as a line's name; on a Raspberry Pi write a BCM number, or a form such as"
                                + " header16 or wpi4; if it is a name, write name:" + wire.place();
                values.remark(Setting.PINS, doubt).ifPresent(warnings::add);
            }
        }
        return warnings;
    }

    private static Optional<String> otherBase(String text) {
        String digits = text.substring(text.indexOf(':') + 1).strip();
        return Decimals.isWhole(digits) && isUsualAddress(Integer.parseInt(digits))
                ? Optional.of(
                        "%1$s is taken as hex, as i2cdetect prints it; write 0x%1$s if that is right, or 0x%2$02X if it is decimal"
                                .formatted(digits, Integer.parseInt(digits)))
                : Optional.empty();
    }

    /** Returns whether some backpack can have this address. */
    static boolean isUsualAddress(int address) {
        return Backpack.all().stream().anyMatch(backpack -> backpack.addresses().contains(address));
    }
}
