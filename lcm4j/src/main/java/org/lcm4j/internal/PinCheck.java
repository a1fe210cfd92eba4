package org.lcm4j.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.internal.header.PiHeader;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/**
 * What is wrong or risky about the pins of a wiring, found without a board.
 *
 * @param gpios the board's pins, by what each is for
 */
public record PinCheck(Wiring wiring, Map<String, Pin> gpios, List<PwmChannel> pwm) {
    public static PinCheck of(Wiring wiring) {
        Map<String, Pin> gpios = new LinkedHashMap<>();
        // A backpack's pins are its own, and none of the board's.
        if (wiring.backpack().isEmpty()) {
            for (Map.Entry<Signal, Pin> wire : wiring.pins().entrySet()) {
                gpios.put(wire.getKey().nameOn(wiring.bus()), wire.getValue());
            }
        }
        return new PinCheck(wiring, gpios, wiring.backlightPwm());
    }

    /** Adds pins that something beside the display uses, by names such as {@code button up}. */
    public PinCheck with(Map<String, Pin> pinsByUser) {
        Map<String, Pin> more = new LinkedHashMap<>(gpios);
        more.putAll(pinsByUser);
        return new PinCheck(wiring, more, pwm);
    }

    /** Counts these channels as the backlight's, where the wiring leaves it on the default ones. */
    public PinCheck withBacklightPwm(List<PwmChannel> channels) {
        return new PinCheck(wiring, gpios, channels);
    }

    /** Refuses one pin for two things, which is wrong on any board. */
    public void refuseDoubleUse() {
        Map<Pin, String> users = new HashMap<>();
        for (Map.Entry<String, Pin> gpio : gpios.entrySet()) {
            String other = users.put(gpio.getValue(), gpio.getKey());
            if (other != null) {
                throw new IllegalArgumentException(
                        "pin " + PlainText.forTerminal(gpio.getValue().toString()) + " is used twice, for " + other
                                + " and " + gpio.getKey() + "; move one of them");
            }
        }
    }

    /** Refuses the first of the {@link #clashes}. */
    public void refuseClashes() {
        List<String> clashes = clashes();
        if (!clashes.isEmpty()) {
            throw new IllegalArgumentException(clashes.get(0));
        }
    }

    /** Returns each line of a Raspberry Pi that is needed twice. Claiming it as a GPIO takes it from SPI, I2C or PWM. */
    public List<String> clashes() {
        Map<Integer, String> users = busLines();
        List<String> clashes = new ArrayList<>();
        for (PwmChannel channel : pwm) {
            claim(users, PiHeader.pwm(channel), "the backlight's PWM " + channel, clashes);
        }
        for (Map.Entry<String, Pin> gpio : gpios.entrySet()) {
            claim(users, PiHeader.bcm(gpio.getValue()), gpio.getKey(), clashes);
        }
        return clashes;
    }

    private Map<Integer, String> busLines() {
        Map<Integer, String> users = new HashMap<>();
        if (wiring.usesSpiDevice()) {
            PiHeader.spi(wiring.spiBus(), wiring.spiChipSelect()).forEach((role, bcm) -> users.put(bcm, "SPI " + role));
            // The module is only written to, and some boards use that pin for A0.
            users.values().remove("SPI MISO");
        }
        if (wiring.backpack().isPresent() || wiring.backlightChip().isPresent()) {
            PiHeader.i2c(wiring.i2cBus()).forEach((role, bcm) -> users.put(bcm, "I2C " + role));
        }
        return users;
    }

    private static void claim(Map<Integer, String> users, OptionalInt bcm, String user, List<String> clashes) {
        String other = bcm.isPresent() ? users.putIfAbsent(bcm.getAsInt(), user) : null;
        if (other != null) {
            clashes.add(
                    user + " and " + other + " both need BCM " + bcm.getAsInt() + "; move " + user + " to a free pin");
        }
    }

    /** Returns a warning for each pin that a Raspberry Pi often uses for something else, or does not bring out. */
    public List<String> cautions() {
        List<String> cautions = new ArrayList<>();
        List<String> offHeader = new ArrayList<>();
        for (Map.Entry<String, Pin> gpio : gpios.entrySet()) {
            Pin pin = gpio.getValue();
            int bcm = PiHeader.bcm(pin).orElse(-1);
            if (bcm == PiHeader.ONE_WIRE) {
                cautions.add(gpio.getKey() + " is on BCM 4, which 1-Wire takes if it is enabled, as for a DS18B20");
            } else if (PiHeader.UART.contains(bcm)) {
                cautions.add(
                        gpio.getKey() + " is on BCM " + bcm + ", which the UART takes if the serial port is enabled");
            } else if (bcm < 0 && pin.offset().isPresent() && pin.chip().isEmpty()) {
                offHeader.add(
                        gpio.getKey() + "=" + pin + otherNumberings(pin.offset().getAsInt()));
            }
        }
        if (!offHeader.isEmpty()) {
            cautions.add(
                    "not on a Raspberry Pi's header: " + String.join(", ", offHeader) + ". Pins are BCM numbers, 0 to"
                            + " 27; if yours are WiringPi or physical header numbers, convert all of them");
        }
        return cautions;
    }

    private static String otherNumberings(int number) {
        List<String> readings = new ArrayList<>();
        PiHeader.bcmOfWiringPi(number).ifPresent(bcm -> readings.add("WiringPi " + number + " is BCM " + bcm));
        PiHeader.bcmAt(number).ifPresent(bcm -> readings.add("header pin " + number + " is BCM " + bcm));
        return readings.isEmpty() ? "" : " (" + String.join("; ", readings) + ")";
    }
}
