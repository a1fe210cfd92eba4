package org.lcm4j.linux.internal;

/** A GPIO chip, such as {@code /dev/gpiochip0}, named {@code gpiochip0} and labelled {@code pinctrl-rp1}. */
public record ChipInfo(String path, String name, String label, int lines) {
    @Override
    public String toString() {
        return name + " (" + label + ")";
    }
}
