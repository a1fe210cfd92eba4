package org.lcm4j.cli.serve.lcdproc;

import org.jspecify.annotations.Nullable;

/**
 * What a client or a screen asks of the backlight.
 *
 * @param chosen whether it asks anything at all
 */
record BacklightRequest(boolean chosen, boolean on, boolean blinks, boolean flashes) {
    static final BacklightRequest OPEN = new BacklightRequest(false, false, false, false);
    private static final BacklightRequest ON = new BacklightRequest(true, true, false, false);
    private static final BacklightRequest OFF = new BacklightRequest(true, false, false, false);

    /** Returns null for a word that is no mode. */
    @Nullable
    BacklightRequest after(String word) {
        return switch (word) {
            case "on" -> ON;
            case "off" -> OFF;
            case "toggle" -> equals(ON) ? OFF : equals(OFF) ? ON : this;
            case "blink" -> new BacklightRequest(true, on, true, flashes);
            case "flash" -> new BacklightRequest(true, on, blinks, true);
            case "open" -> OPEN;
            default -> null;
        };
    }

    boolean moves() {
        return blinks || flashes;
    }

    /** A flash turns the light over for one tick in eight, and a blink for two in sixteen. */
    boolean isLitAt(long tick) {
        boolean turned = flashes ? tick % 8 == 7 : blinks && tick % 16 >= 14;
        return !chosen || on != turned;
    }
}
