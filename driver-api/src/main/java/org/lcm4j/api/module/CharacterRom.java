package org.lcm4j.api.module;

/** The character set that was masked into a controller. */
public enum CharacterRom {
    /** ASCII with yen and arrows, katakana and some Greek: the HD44780's A00 and the SPLC780D's 01. */
    A00,
    /** The HD44780's European set. */
    A02,
    /** The SPLC780D's 02, which is not A02. */
    CYRILLIC,
    /** Western letters and Greek: the ST7066's 0B and the SPLC780D's 03. */
    ST7066_0B,
    /** Katakana, Western letters and Greek capitals: the ST7032's 0D. */
    ST7032_0D
}
