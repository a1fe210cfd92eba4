package org.lcm4j.api.module;

/** The character controllers, as far as they differ in start-up or speed. Later versions may add more. */
public enum CharacterController {
    /** The HD44780, the SPLC780D and their many copies. */
    HD44780,
    /** Winstar's OLED controller, in text mode. Its modules have no backlight and no contrast pin. */
    WS0010,
    /** The controller with I2C built in, as on the Grove and Waveshare 16x2. */
    AIP31068,
    /** Sitronix's ST7032i, with I2C built in and a contrast that is set by command, as on the AQM0802 and AQM1602. */
    ST7032
}
