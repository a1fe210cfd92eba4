package org.lcm4j.api.module;

import java.util.Locale;
import org.lcm4j.api.Celsius;

/** The graphic controllers that share the ST7565's commands. Each has its own voltages. Later versions may add more. */
public enum GraphicFamily {
    /** Sitronix's ST7565R and ST7565P; {@link GraphicController} tells them apart. */
    ST7565(3, 0.5, 2.1, -0.0005),
    /** Sitronix's ST7567, ST7567A and ST7567S. Only the last has I2C. */
    ST7567(3, 0.5, 2.1, -0.0005),
    /** UltraChip's UC1701. */
    UC1701(3.769, 0.625, 1.68, -0.0011);

    private final double lowestGain;
    private final double gainStep;
    private final double referenceVolts;
    private final double driftPerDegree;

    GraphicFamily(double lowestGain, double gainStep, double referenceVolts, double driftPerDegree) {
        this.lowestGain = lowestGain;
        this.gainStep = gainStep;
        this.referenceVolts = referenceVolts;
        this.driftPerDegree = driftPerDegree;
    }

    /** Returns the internal divider's 1 + Rb/Ra. */
    double gain(int ratio) {
        return lowestGain + gainStep * ratio;
    }

    /** Returns VREG. */
    double reference(Celsius temperature) {
        return referenceVolts * (1 + driftPerDegree * (temperature.value() - 25));
    }

    /** Returns the name that settings use for any panel of this family, such as {@code st7567}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
