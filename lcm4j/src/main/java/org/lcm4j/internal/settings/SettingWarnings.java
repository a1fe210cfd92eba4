package org.lcm4j.internal.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lcm4j.api.Volts;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.internal.Decimals;
import org.lcm4j.api.internal.header.PiHeader;
import org.lcm4j.api.wiring.Backpack;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/** Finds settings that are valid, but have no effect or may not mean what their writer thought. */
final class SettingWarnings {
    private static final List<Setting<?>> CHECKED = List.of(
            Setting.PINS,
            Setting.SPI,
            Setting.SPI_HZ,
            Setting.I2C,
            Setting.I2C_HZ,
            Setting.LEVEL_SHIFTER,
            Setting.BACKLIGHT_ACTIVE_LOW,
            Setting.TRIM,
            Setting.HTTP_TOKEN_FILE);

    private final SettingValues values;
    private final Wiring wiring;
    private final List<String> warnings = new ArrayList<>();

    private SettingWarnings(SettingValues values) {
        this.values = values;
        wiring = values.wiring();
    }

    /** Returns one line for each; none for settings that do not fit together, which whoever uses them will say. */
    static List<String> of(SettingValues values) {
        // Most settings have none of these, and a command that goes through a server then needs no wiring.
        if (CHECKED.stream().noneMatch(values::has)) {
            return List.of();
        }
        try {
            SettingWarnings found = new SettingWarnings(values);
            found.findUnused();
            found.findDoubtful();
            return found.warnings;
        } catch (IllegalArgumentException misfit) {
            return List.of();
        }
    }

    private void findUnused() {
        String onThisBus = "on the " + wiring.bus() + " bus";
        if (wiring.usesSpiDevice()) {
            checkChipSelect();
        } else {
            unused(Setting.SPI, wiring.bus() == BusKind.SPI ? "while scl and si have pins" : onThisBus);
        }
        if (wiring.bus() != BusKind.SPI) {
            unused(Setting.SPI_HZ, onThisBus);
        }
        if (wiring.backpack().isEmpty() && wiring.backlightChip().isEmpty()) {
            unused(Setting.I2C, onThisBus + "; for a backpack, set bus to i2c");
            unused(Setting.I2C_HZ, onThisBus);
        }
        if (wiring.isBacklightActiveLow() && !values.isOn(Setting.BACKLIGHT_ACTIVE_LOW)) {
            unused(Setting.BACKLIGHT_ACTIVE_LOW, "on this backpack; name its pins on a pcf8574 instead");
        }
        if (wiring.hasLevelShifter()
                && wiring.backpack().isEmpty()
                && wiring.pin(Signal.RW).isEmpty()) {
            unused(Setting.LEVEL_SHIFTER, "while the module is never read, which takes a pin for rw");
        }
        if (!values.has(Setting.HTTP) && values.isOption(Setting.HTTP_TOKEN_FILE)) {
            unused(Setting.HTTP_TOKEN_FILE, "without --http");
        }
    }

    private void checkChipSelect() {
        Optional<Pin> pin = Optional.ofNullable(wires().get(Signal.CS)).flatMap(PinList.Wire::pin);
        if (pin.isPresent() && PiHeader.chipSelect(wiring.spiBus(), pin.get()) != wiring.spiChipSelect()) {
            warn(
                    Setting.PINS,
                    "cs=" + pin.get() + " has no effect, since the SPI device has its own chip select; remove it");
        }
    }

    private void findDoubtful() {
        Volts stored = values.get(Setting.TRIM).orElse(new Volts(0));
        if (stored.value() != values.trim().value()) {
            warn(
                    Setting.TRIM,
                    stored
                            + (values.module().isFromDatasheet()
                                    ? " is more than 10 % off the datasheet's curve"
                                    : " is out of the regulator's reach")
                            + ", so it is held at " + values.trim() + "; 'lcmctl contrast --save' stores that");
        }
        String address =
                values.text(Setting.I2C).orElse("").replaceFirst(".*:", "").strip();
        if (Decimals.isWhole(address) && isUsualAddress(Integer.parseInt(address))) {
            warn(
                    Setting.I2C,
                    "%1$s is taken as hex, as i2cdetect prints it; write 0x%1$s if that is right, or 0x%2$02X if it is decimal"
                            .formatted(address, Integer.parseInt(address)));
        }
        for (PinList.Wire wire : wires().values()) {
            // Some boards do have lines called PIN_16.
            if (wire.place().matches("(?i)(?!(?-i:PIN_))(pin[_-]?|p1[_-]|gpio[_-])\\d+")) {
                warn(
                        Setting.PINS,
                        wire + " is taken as a line's name; on a Raspberry Pi write a BCM number, or a form such as"
                                + " header16 or wpi4; if it is a name, write name:" + wire.place());
            }
        }
    }

    private Map<Signal, PinList.Wire> wires() {
        return values.get(Setting.PINS).map(PinList::bySignal).orElse(Map.of());
    }

    private void unused(Setting<?> setting, String why) {
        // A file that describes one display is not wrong because an option chose another.
        boolean isOverridden = values.isOption(Setting.BUS) || values.isOption(Setting.MODULE);
        if (values.isOption(setting) || !(isOverridden || values.isInherited(setting))) {
            warn(setting, "it has no effect " + why);
        }
    }

    private void warn(Setting<?> setting, String remark) {
        values.remark(setting, remark).ifPresent(warnings::add);
    }

    /** Returns whether some backpack can have this address. */
    static boolean isUsualAddress(int address) {
        return Backpack.all().stream().anyMatch(backpack -> backpack.addresses().contains(address));
    }
}
