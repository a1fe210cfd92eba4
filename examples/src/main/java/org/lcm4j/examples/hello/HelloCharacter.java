package org.lcm4j.examples.hello;

import org.lcm4j.CharacterLcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;

/** Hello on a character module, wired with four data lines to the default pins. */
public final class HelloCharacter {
    private HelloCharacter() {}

    /** Greets. The text stays when the program has ended. */
    public static void main(String[] arguments) {
        try (CharacterLcd lcd = Lcm.character(Modules.AGM2004A_802).open()) {
            lcd.text("Hello, world!");
        }
    }
}
