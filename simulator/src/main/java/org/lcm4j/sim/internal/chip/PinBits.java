package org.lcm4j.sim.internal.chip;

import org.lcm4j.api.wiring.Signal;

/** The module's pins as the bits of one word, so that a change of many is one event. */
public final class PinBits {
    public static final int DATA = 0xFF;
    public static final int A0 = 1 << 8;
    public static final int RESET = 1 << 9;

    /** Also the second E of a 40x4 module. */
    public static final int CS = 1 << 10;
    /** Also R/W. */
    public static final int WR = 1 << 11;
    /** Also E. */
    public static final int RD = 1 << 12;

    public static final int SCL = 1 << 13;
    public static final int SI = 1 << 14;
    public static final int BACKLIGHT = 1 << 15;

    private PinBits() {}

    public static int of(Signal signal) {
        return switch (signal) {
            case A0 -> A0;
            case RESET -> RESET;
            case CS -> CS;
            case WR -> WR;
            case RD -> RD;
            case SCL -> SCL;
            case SI -> SI;
            case BACKLIGHT -> BACKLIGHT;
            default -> 1 << (signal.name().charAt(1) - '0');
        };
    }
}
