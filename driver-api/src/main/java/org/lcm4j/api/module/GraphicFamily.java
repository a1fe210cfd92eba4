package org.lcm4j.api.module;

import java.util.Locale;

/** The graphic controllers that share the ST7565's commands. Each has its own voltages. Later versions may add more. */
public enum GraphicFamily {
    /** Sitronix's ST7565R and ST7565P; {@link GraphicController} tells them apart. */
    ST7565,
    /** Sitronix's ST7567 and ST7567A. */
    ST7567,
    /** UltraChip's UC1701. */
    UC1701;

    /** Returns the name that settings use for any panel of this family, such as {@code st7567}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
