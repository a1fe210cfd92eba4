package org.lcm4j.cli.wiring;

import java.util.List;

/**
 * One line of a Raspberry Pi's header that a wiring needs twice, as a GPIO and for SPI, I2C or PWM.
 *
 * @param users the names in the wiring table
 * @param isCertain false where one of them is a default PWM channel, which may never be claimed
 */
public record Clash(int bcm, List<String> users, boolean isCertain) {
    @Override
    public String toString() {
        return String.join(" and ", users) + " both need BCM " + bcm;
    }
}
