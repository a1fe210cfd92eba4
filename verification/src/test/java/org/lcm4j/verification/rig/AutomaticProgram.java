package org.lcm4j.verification.rig;

import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;

/** Runs in the guest: a program that names no board. */
final class AutomaticProgram {
    private AutomaticProgram() {}

    public static void main(String[] arguments) {
        try (Lcd lcd = Lcm.character(Modules.AGM2004A_802).open()) {
            lcd.text("Hello");
        }
        try (Lcd lcd = Lcm.graphic(Modules.AMG12864R2).spi().open()) {
            lcd.text("Hello");
        }
    }
}
