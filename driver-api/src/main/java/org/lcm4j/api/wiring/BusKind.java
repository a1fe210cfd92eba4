package org.lcm4j.api.wiring;

/** The ways in which a module can be connected. */
public enum BusKind {
    /** 4-line SPI: on the board's SPI device, or bit-banged when {@link Signal#SCL} and {@link Signal#SI} have pins. */
    SPI("spi"),
    /** Eight data lines with /WR and /RD strobes. */
    PARALLEL_8080("8080"),
    /** Eight data lines with R/W and an E strobe. */
    PARALLEL_6800("6800"),
    /** A character module on D4 to D7. */
    FOUR_BIT("4bit"),
    /** A character module on D0 to D7. */
    EIGHT_BIT("8bit"),
    /** A character module behind a PCF8574 backpack. */
    I2C("i2c");

    private final String id;

    BusKind(String id) {
        this.id = id;
    }

    /** Returns the name that settings use, such as {@code 4bit}. */
    @Override
    public String toString() {
        return id;
    }
}
