package org.lcm4j.api;

/**
 * A graphic controller's status register. Chip revisions disagree on the sense of its busy and ADC bits, so those are
 * left in {@code bits}.
 *
 * @param bits the byte as read: busy, ADC, display off and reset in bits 7 to 4
 */
public record ControllerStatus(int bits) {
    /** Returns whether the display is switched on. */
    public boolean displayOn() {
        return (bits & 0x20) == 0;
    }

    /** Returns whether a reset is under way. */
    public boolean resetting() {
        return (bits & 0x10) != 0;
    }
}
