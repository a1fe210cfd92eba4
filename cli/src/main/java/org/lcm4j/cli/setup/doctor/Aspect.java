package org.lcm4j.cli.setup.doctor;

import org.lcm4j.cli.setup.doctor.Finding.Level;

/** What a finding is about. */
enum Aspect {
    SETTINGS("Settings"),
    SERVER("Server"),
    BOARD("Board"),
    GPIO("GPIO"),
    LINES("Lines"),
    SPI("SPI"),
    I2C("I2C"),
    PWM("PWM"),
    KEYS("Keys"),
    PINS("Pins"),
    SENSOR("Sensor"),
    MODULE("Module"),
    DATA_LINES("Data lines"),
    RAM("RAM"),
    BACKLIGHT("Backlight"),
    GLASS("Glass");

    private final String label;

    Aspect(String label) {
        this.label = label;
    }

    Finding ok(String text) {
        return new Finding(Level.OK, this, text, "");
    }

    Finding note(String text, String remedy) {
        return new Finding(Level.NOTE, this, text, remedy);
    }

    Finding warning(String text, String remedy) {
        return new Finding(Level.WARNING, this, text, remedy);
    }

    Finding problem(String text, String remedy) {
        return new Finding(Level.PROBLEM, this, text, remedy);
    }

    Finding problem(Exception error) {
        return ofMessage(String.valueOf(error.getMessage()), "put that right, and run 'lcmctl doctor' again");
    }

    /** Makes a problem of a message that gives the cause and then, after a semicolon, the remedy. */
    Finding ofMessage(String message, String fallbackRemedy) {
        String[] parts = message.split("; ", 2);
        return problem(parts[0], parts.length > 1 ? parts[1] : fallbackRemedy);
    }

    @Override
    public String toString() {
        return label;
    }
}
