package org.lcm4j.linux.internal;

import org.lcm4j.linux.internal.common.GpioErrors;

/**
 * A GPIO line as the kernel sees it.
 *
 * @param name empty if it has none
 * @param holder empty if it is free, or used by the kernel under no name
 */
public record LineInfo(ChipInfo chip, int offset, String name, boolean used, String holder) {
    /** Throws what a claim of a busy line would. */
    public void requireFree() {
        if (used) {
            throw GpioErrors.busy(chip.toString(), offset, holder);
        }
    }

    /** A GPIO chip, such as {@code /dev/gpiochip0}, named {@code gpiochip0} and labelled {@code pinctrl-rp1}. */
    public record ChipInfo(String path, String name, String label, int lines) {
        @Override
        public String toString() {
            return name + " (" + label + ")";
        }
    }
}
