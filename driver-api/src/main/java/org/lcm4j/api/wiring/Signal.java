package org.lcm4j.api.wiring;

import java.util.Locale;

/** A connection between board and module. Four of them go by two names, depending on the bus. */
public enum Signal {
    /** Low for a command, high for data. Also {@link #RS}. */
    A0,
    /** /RES. Without it the module needs a reset circuit of its own. */
    RESET,
    /** /CS. Without it, tie the pin low. On the board's SPI device it is one of that bus's CE pins. Also {@link #E2}. */
    CS,
    /** The 8080 write strobe. Also {@link #RW}. */
    WR,
    /** The 8080 read strobe; without it, tie the pin high. Also {@link #E}. */
    RD,
    /** Data bit 0. */
    D0,
    /** Data bit 1. */
    D1,
    /** Data bit 2. */
    D2,
    /** Data bit 3. */
    D3,
    /** Data bit 4. */
    D4,
    /** Data bit 5. */
    D5,
    /** Data bit 6. */
    D6,
    /** Data bit 7. */
    D7,
    /** The clock of bit-banged SPI. */
    SCL,
    /** The data of bit-banged SPI. */
    SI,
    /** A plain switch for the backlight. */
    BACKLIGHT;

    /** A character module's register select. */
    public static final Signal RS = A0;

    /** Read or write, on 6800 and character buses. Without it, tie the pin low. */
    public static final Signal RW = WR;

    /** The strobe of 6800 and character buses. */
    public static final Signal E = RD;

    /** The strobe of a 40x4's second controller, which has the lower two rows. */
    public static final Signal E2 = CS;

    /** Returns the name that settings use for this signal on a bus, such as {@code rs}. */
    public String nameOn(BusKind bus) {
        boolean graphic = bus.isGraphic();
        boolean hasEnable = bus != BusKind.SPI && bus != BusKind.PARALLEL_8080;
        return switch (this) {
            case A0 -> graphic ? "a0" : "rs";
            case CS -> graphic ? "cs" : "e2";
            case WR -> hasEnable ? "rw" : "wr";
            case RD -> hasEnable ? "e" : "rd";
            default -> name().toLowerCase(Locale.ROOT);
        };
    }
}
