package org.lcm4j.cli.setup.wiring;

import java.util.List;
import org.lcm4j.Modules;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Volts;
import org.lcm4j.api.module.CharacterController;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/** A character module's pins and the parts that they need. */
record CharacterPins(CharacterModule module, Wiring wiring, WireEnd anode, WireEnd cathode) {
    private static final List<String> USUAL_PINOUT = Modules.AGM2004A_802.pinout();

    void addTo(WiringSheet sheet) {
        List<String> pinout = module.pinout().isEmpty() ? USUAL_PINOUT : module.pinout();
        boolean isOnI2c = wiring.backpack().isPresent();
        if (!isOnI2c || module.controllers() > 1) {
            sheet.numberedRows(pinout, this::endOf);
            sheet.note((module.isFromDatasheet()
                            ? ""
                            : "This is the usual order of the pins; some makers swap VSS and VDD, or LEDA and LEDK. ")
                    + "Only the module's print or drawing shows which end is pin 1.");
        }
        if (WireEnd.needsFiveVolts(module)) {
            sheet.note("Warning: this is a 5 V module, and the board's pins take 3.3 V at most. " + protect(sheet));
        }
        if (WiringGuide.hasPotentiometer(module)) {
            if (!isOnI2c) {
                sheet.part(1, "potentiometer, 10 to 20 kΩ, its ends on VDD and ground");
            }
            sheet.note("Contrast: turn the " + (isOnI2c ? "backpack's " : "") + "potentiometer until V0 is "
                    + new Volts(module.vop().at(new Celsius(25)).typical()) + " below VDD, at 25 °C.");
        }
        if (module.controller() == CharacterController.ST7032) {
            sheet.note(
                    "A bare module also needs /RESET tied to VCC, and the capacitors of its datasheet; an adapter board has both.");
            sheet.note(
                    "The ST7032 may be too weak for a Raspberry Pi's 1.8 kΩ pull-ups. If it does not answer, put an I2C"
                            + " repeater such as a PCA9515 between them, with 10 kΩ pull-ups on the module's side.");
        }
    }

    private WireEnd endOf(String name) {
        return switch (name) {
            case "VSS" -> WireEnd.GROUND;
            case "VDD" -> WireEnd.supply(module);
            case "V0" -> WireEnd.offBoard("the potentiometer's wiper");
            case "RS" -> WireEnd.of(wiring, Signal.RS, WireEnd.OPEN);
            case "RW" -> WireEnd.of(wiring, Signal.RW, WireEnd.GROUND.because("write only"));
            case "E", "E1" -> WireEnd.of(wiring, Signal.E, WireEnd.OPEN);
            case "E2" -> WireEnd.of(wiring, Signal.E2, WireEnd.OPEN);
            case "DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7" ->
                WireEnd.of(wiring, Signal.valueOf("D" + name.charAt(2)), WireEnd.OPEN);
            case "LEDA" -> anode;
            case "LEDK" -> cathode;
            default -> WireEnd.offBoard("see the datasheet");
        };
    }

    /** Lists the level shifter, if one is needed, and returns why. */
    private String protect(WiringSheet sheet) {
        if (wiring.backpack().isPresent()) {
            sheet.part(1, "two-way level shifter for I2C, such as one with BSS138s");
            return "It pulls SDA and SCL up to 5 V, and may not take 3.3 V for a high, so put the level shifter in both."
                    + " Only a plate that is made for a Raspberry Pi's header needs none.";
        }
        if (wiring.pin(Signal.RW).isPresent()) {
            sheet.part(1, "two-way level shifter, for every data line");
            return "When it is read it drives its data lines to 5 V, so every one of them must go through a two-way level shifter.";
        }
        String readless =
                "It is safe only while RW is tied to ground, since it drives its data lines to 5 V when it is read.";
        if (module.controller() != CharacterController.WS0010) {
            return readless;
        }
        sheet.part(1, "level shifter from 3.3 V to 5 V, such as a 74HCT245, for every signal");
        return readless
                + " Its inputs want 4.5 V for a high; if its datasheet allows 3.3 V, --supply 3.3 saves the level shifter.";
    }
}
