package org.lcm4j.st7565r.internal;

import org.lcm4j.api.module.GraphicFamily;

/**
 * The datasheet limits in which the families differ.
 *
 * @param maxVolts the most that V0 may be
 * @param powerOnNanos from a stable supply to the first command
 * @param afterResetNanos from the end of a reset to the next command: tR, or the UC1701's tRD
 */
record ChipRatings(double maxVolts, long powerOnNanos, long afterResetNanos) {
    static ChipRatings of(GraphicFamily family) {
        return switch (family) {
            case ST7565 -> new ChipRatings(13.5, 1_000_000, 5_000);
            case ST7567 -> new ChipRatings(13.65, 1_000_000, 5_000);
            case UC1701 -> new ChipRatings(11.5, 10_000_000, 6_000_000);
        };
    }
}
