package org.lcm4j.cli.setup.wiring;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lcm4j.Settings;
import org.lcm4j.api.board.Pull;
import org.lcm4j.api.internal.header.PiHeader;
import org.lcm4j.api.module.CharacterController;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.cli.command.io.Table;
import org.lcm4j.internal.PinCheck;
import org.lcm4j.internal.keys.KeyWiring;
import org.lcm4j.internal.locate.DisplayLocator;
import org.lcm4j.internal.settings.Setting;
import org.lcm4j.internal.settings.SettingValues;
import org.lcm4j.keys.Key;
import org.lcm4j.linux.internal.common.DeviceNode;

/** How to connect a module as a wiring says: every pin, the parts around it, and the lines for {@code config.txt}. */
public final class WiringGuide {
    private final String title;
    private final BacklightCircuit backlight;
    private final WiringSheet sheet = new WiringSheet();
    private final BootLines boot = new BootLines();

    /** Describes a wiring that has been checked against the module. */
    public WiringGuide(LcdModule module, Wiring wiring) {
        title = (module.maker() + " " + module.partNumber()).strip() + " on the " + wiring.bus()
                + " bus of a Raspberry Pi";
        backlight = new BacklightCircuit(module, wiring);
        if (wiring.backpack().isPresent()) {
            sheet.row("GND", WireEnd.GROUND);
            sheet.row("VCC", WireEnd.supply(module));
            Stream.of("SDA", "SCL").forEach(role -> sheet.row(role, WireEnd.i2c(wiring, role)));
        }
        if (module instanceof GraphicModule dots) {
            new GraphicPins(dots, wiring).addTo(sheet);
        } else {
            new CharacterPins((CharacterModule) module, wiring, backlight.anode(), backlight.cathode()).addTo(sheet);
        }
        wiring.backpack()
                .ifPresent(backpack -> sheet.note(
                        "The " + backpack.description() + " should answer at 0x%02X".formatted(wiring.i2cAddress())
                                + "; 'lcmctl doctor' shows what does."));
        backlight.addTo(sheet);
        boot.add(module, wiring);
    }

    /** Describes a display with its keys and its sensor. The lines for config.txt also cover the file's other displays. */
    public static WiringGuide of(Settings settings) {
        WiringGuide guide = new WiringGuide(settings.module(), settings.wiring());
        guide.addKeys(SettingValues.of(settings).keys());
        if (Setting.SENSOR.text(settings).orElse("").matches("(?i)ds18b20|28-.*|/sys/bus/w1/.*")) {
            guide.addSensor();
        }
        Optional<String> chosen = Setting.DISPLAY.in(settings);
        SettingValues values = SettingValues.of(settings);
        for (String name : settings.displays()) {
            if (!chosen.equals(Optional.of(name))) {
                guide.addOtherDisplay("the display " + name, values.filed(name));
            }
        }
        // While setup adds a table, the file's top-level keys may be a display too.
        boolean isAdded = chosen.isPresent() && !settings.displays().contains(chosen.get());
        if (isAdded && values.filed("").has(Setting.MODULE)) {
            guide.addOtherDisplay("the file's first display", values.filed(""));
        }
        PinCheck pins = pinCheck(settings).withBacklightPwm(guide.backlight.channels());
        Stream.concat(pins.clashes().stream(), pins.cautions().stream())
                .forEach(warning -> guide.sheet.note("Warning: " + warning + "."));
        return guide;
    }

    /** Returns the check of a display's pins and its keys' together. */
    public static PinCheck pinCheck(Settings settings) {
        return PinCheck.of(settings.wiring())
                .with(SettingValues.of(settings).keys().pins());
    }

    /** Returns whether the contrast is set by hand, and not by the controller. */
    public static boolean hasPotentiometer(LcdModule module) {
        return module instanceof CharacterModule cells && cells.controller() == CharacterController.HD44780;
    }

    private void addOtherDisplay(String name, SettingValues other) {
        try {
            boot.add(other.module(), other.wiring());
            if (DisplayLocator.isSameConnection(other.wiring(), backlight.wiring())) {
                sheet.note("Warning: this is the connection of " + name + ", so both names would be one module. Give"
                        + " this one its own chip select (--spi 0.1), address (--i2c) or e or cs pin (--pins).");
            }
        } catch (IllegalArgumentException e) {
            sheet.note("The lines below leave out " + name + ": " + e.getMessage() + ".");
        }
    }

    private void addKeys(KeyWiring keys) {
        keys.pins().forEach((name, pin) -> sheet.row(name, WireEnd.gpio(pin)));
        boot.addGpios(keys.pins().values());
        List<Key> high = keys.buttons().entrySet().stream()
                .filter(button -> button.getValue().pull() == Pull.DOWN)
                .map(Map.Entry::getKey)
                .toList();
        if (keys.buttons().size() > high.size()) {
            sheet.part(
                    keys.buttons().size() - high.size(),
                    "push button, from its pin to ground; the board pulls the pin up");
        }
        high.forEach(key -> sheet.part(
                1, "push button for " + key + ", from its pin to 3.3 V, never 5 V; the board pulls the pin down"));
        if (!keys.encoder().isEmpty()) {
            sheet.part(1, "rotary encoder, its common pin to ground; one on a board takes 3.3 V, never 5 V");
        }
        for (Path device : keys.inputs()) {
            sheet.note("Keys also come from " + device
                    + ", which needs the group input. If an overlay makes it, that names the pins, as in"
                    + " 'dtoverlay=gpio-key,gpio=20,keycode=103' (without a keycode it is the power key) or"
                    + " 'dtoverlay=rotary-encoder,pin_a=22,pin_b=23,relative_axis=1'.");
        }
    }

    private void addSensor() {
        sheet.row("DS18B20 VDD", WireEnd.THREE_VOLTS);
        sheet.row("DS18B20 DQ", WireEnd.line("1-Wire", OptionalInt.of(PiHeader.ONE_WIRE)));
        sheet.row("DS18B20 GND", WireEnd.GROUND);
        sheet.part(1, "resistor, 4.7 kΩ, from the DS18B20's DQ to 3.3 V");
        boot.addOneWire();
    }

    /** Returns the whole guide, for a terminal. */
    public String text() {
        List<String> lines = boot.lines();
        String block = lines.stream().map(line -> "    " + line + "\n").collect(Collectors.joining());
        String driver =
                block.contains("i2c") ? "\n" + Table.paragraph("", "Also " + DeviceNode.LOAD_I2C_DEV + ".") : "";
        return title + "\n\n" + sheet
                + (lines.isEmpty()
                        ? ""
                        : "\nAdd to the end of /boot/firmware/config.txt, and reboot:\n\n    [all]\n" + block + driver);
    }
}
