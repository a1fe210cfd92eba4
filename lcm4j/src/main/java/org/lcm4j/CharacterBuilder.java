package org.lcm4j;

import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.wiring.BusKind;

/** The choices for a character module; see {@link Lcm#character}. */
public final class CharacterBuilder extends LcdBuilder<CharacterBuilder, CharacterLcd> {
    private final CharacterModule module;

    CharacterBuilder(CharacterModule module) {
        super(module);
        this.module = module;
    }

    /** Replaces the wiring with the default one for four data lines. */
    public CharacterBuilder fourBit() {
        return wiring(module.wiring(BusKind.FOUR_BIT));
    }

    /** Replaces the wiring with the default one for eight data lines. */
    public CharacterBuilder eightBit() {
        return wiring(module.wiring(BusKind.EIGHT_BIT));
    }

    /** Replaces the wiring with the default one for I2C: on most modules the usual PCF8574 backpack, at 0x27 on bus 1. */
    public CharacterBuilder i2c() {
        return wiring(module.wiring(BusKind.I2C));
    }
}
