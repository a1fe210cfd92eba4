package org.lcm4j.st7565r.internal;

import org.lcm4j.api.Volts;
import org.lcm4j.api.module.GraphicFamily;

/**
 * The datasheet figures in which the families differ. For each, V0 = gain x reference x (99 + volume) / 162.
 *
 * @param lowestGain 1 + Rb/Ra at ratio 0
 * @param gainStep what each step of the ratio adds
 * @param referenceVolts VREG at 25 °C
 * @param driftPerDegree the share by which VREG moves
 * @param maxVolts the most that V0 may be
 * @param powerOnNanos from a stable supply to the first command
 * @param afterResetNanos from the end of a reset to the next command: tR, or the UC1701's tRD
 */
record ChipRatings(
        double lowestGain,
        double gainStep,
        double referenceVolts,
        double driftPerDegree,
        double maxVolts,
        long powerOnNanos,
        long afterResetNanos) {
    static ChipRatings of(GraphicFamily family) {
        return switch (family) {
            case ST7565 -> new ChipRatings(3, 0.5, 2.1, -0.0005, 13.5, 1_000_000, 5_000);
            case ST7567 -> new ChipRatings(3, 0.5, 2.1, -0.0005, 13.65, 1_000_000, 5_000);
            case UC1701 -> new ChipRatings(3.769, 0.625, 1.68, -0.0011, 11.5, 10_000_000, 6_000_000);
        };
    }

    double gain(int ratio) {
        return lowestGain + gainStep * ratio;
    }

    /** Returns what a ratio and volume give at 25 °C on the internal divider. */
    Volts nominalVolts(int ratio, int volume) {
        return new Volts(gain(ratio) * referenceVolts * (99 + volume) / 162);
    }
}
