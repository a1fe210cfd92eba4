package org.lcm4j.graphics;

/** How the dots of a C array lie in its bytes. An array whose name ends in one, such as {@code logo_msb}, is read so. */
public enum BitOrder {
    /** Eight dots of a row, the leftmost in the highest bit: Adafruit GFX, image2cpp, Marlin. */
    MSB,
    /** Eight dots of a row, the leftmost in the lowest bit: XBM, u8g2. */
    LSB,
    /** Eight dots of a column, the topmost in the lowest bit: LCD Assistant, and the display's own RAM. */
    PAGES,
    /** Eight dots of a column, the topmost in the highest bit: Adafruit's ST7565 library. */
    PAGES_MSB
}
