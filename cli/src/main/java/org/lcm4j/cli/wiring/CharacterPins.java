package org.lcm4j.cli.wiring;

import java.util.ArrayList;
import java.util.List;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Volts;
import org.lcm4j.api.internal.pins.PiHeader;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/** A character module's sixteen pins, or the four of the backpack that sits on them. */
record CharacterPins(CharacterModule module, Wiring wiring) implements ModulePins {
    @Override
    public List<String> names() {
        return hasBackpack() ? List.of("GND", "VCC", "SDA", "SCL") : module.pinout();
    }

    @Override
    public boolean areNumbered() {
        return !hasBackpack();
    }

    private boolean hasBackpack() {
        return wiring.bus() == BusKind.I2C;
    }

    @Override
    public WireEnd endOf(String name) {
        return switch (name) {
            case "VSS", "GND" -> WireEnd.GROUND;
            case "VDD", "VCC" -> WireEnd.supply(module);
            case "SDA", "SCL" -> WireEnd.ofBus("I2C" + wiring.i2cBus(), name, PiHeader.i2c(wiring.i2cBus()));
            case "V0" -> WireEnd.offBoard("the potentiometer's wiper");
            case "RS" -> WireEnd.of(wiring, Signal.RS, WireEnd.OPEN);
            case "RW" -> WireEnd.of(wiring, Signal.RW, WireEnd.GROUND.because("write only"));
            case "E" -> WireEnd.of(wiring, Signal.E, WireEnd.OPEN);
            case "DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7" ->
                WireEnd.of(wiring, Signal.valueOf("D" + name.charAt(2)), WireEnd.OPEN);
            case "LEDA" -> WireEnd.supply(module).because("see the backlight");
            case "LEDK" -> WireEnd.offBoard("the backlight's transistor");
            default -> WireEnd.offBoard("see the datasheet");
        };
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (WireEnd.needsFiveVolts(module)) {
            notes.add("Warning: this is a 5 V module, and the board's pins take 3.3 V at most. " + protection());
        }
        String potentiometer = hasBackpack()
                ? "turn the backpack's potentiometer"
                : "put a 10 to 20 kΩ potentiometer between VDD and ground, and turn it";
        notes.add("Contrast: " + potentiometer + " until V0 is "
                + new Volts(module.vop().at(new Celsius(25)).typical()) + " below VDD, at 25 °C.");
        if (hasBackpack()) {
            notes.add("The backpack should answer at 0x" + Integer.toHexString(wiring.i2cAddress()) + "; 'i2cdetect -y "
                    + wiring.i2cBus() + "' shows where it does.");
        }
        return notes;
    }

    private String protection() {
        if (hasBackpack()) {
            return "A backpack pulls SDA and SCL up to 5 V: remove its two pull-up resistors, or use a level shifter.";
        }
        return wiring.pin(Signal.RW).isPresent()
                ? "When it is read it drives its data lines to 5 V, so every one of them must go through a two-way level shifter."
                : "It is safe only while RW is tied to ground, since it drives its data lines to 5 V when it is read.";
    }
}
