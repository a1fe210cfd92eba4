package org.lcm4j.api.module;

/** The variants of the graphic controller, which differ in what commands AC and AD mean. */
public enum GraphicController {
    /** The newer ST7565R: they enter and leave sleep mode. */
    ST7565R,
    /** The older ST7565R: they work a static indicator. */
    ST7565R_WITH_INDICATOR,
    /** The ST7565P has neither. It is the safe choice for a panel whose variant is not known. */
    ST7565P
}
