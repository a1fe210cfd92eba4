package org.lcm4j.internal.settings;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import org.lcm4j.api.Thermometer;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.internal.Decimals;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.internal.Spelling;

/** Reads the names of devices and files. */
public final class Devices {
    private Devices() {}

    static Wiring withSpi(Wiring wiring, String text) {
        String[] numbers = withoutPrefix(text, "/dev/spidev").split("\\.", -1);
        if (numbers.length != 2 || !Decimals.isWhole(numbers[0]) || !Decimals.isWhole(numbers[1])) {
            throw Quantities.refusal(text, "a bus and a chip select, such as 0.0");
        }
        return wiring.withSpiDevice(Integer.parseInt(numbers[0]), Integer.parseInt(numbers[1]));
    }

    /** The address is hex with or without its 0x, since i2cdetect prints it without. */
    static Wiring withI2c(Wiring wiring, String text) {
        int colon = text.indexOf(':');
        try {
            int bus = colon < 0
                    ? wiring.i2cBus()
                    : Integer.parseInt(text.substring(0, colon).strip());
            return wiring.withI2cDevice(bus, Integer.parseInt(withoutPrefix(text.substring(colon + 1), "0x"), 16));
        } catch (NumberFormatException e) {
            throw Quantities.refusal(text, "an address, or a bus and an address, such as 1:0x27");
        }
    }

    static PwmChannel[] pwm(String text) {
        String[] items = text.split(",", -1);
        PwmChannel[] channels = new PwmChannel[items.length];
        for (int i = 0; i < items.length; i++) {
            int colon = items[i].lastIndexOf(':');
            String channel = items[i].substring(colon + 1).strip();
            if (colon < 0 || !Decimals.isWhole(channel)) {
                throw Quantities.refusal(text, "a chip and a channel, such as 0:0 or auto:1");
            }
            String chip = withoutPrefix(items[i].substring(0, colon), "pwmchip");
            channels[i] = new PwmChannel(chip, Integer.parseInt(channel));
        }
        return channels;
    }

    public static Thermometer thermometer(String text) {
        if (text.equalsIgnoreCase("ds18b20")) {
            return Thermometer.ds18b20();
        }
        return text.startsWith("28-") ? Thermometer.ds18b20(text) : Thermometer.file(path(text));
    }

    static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new IllegalArgumentException(
                    Spelling.quote(text) + " cannot be a path in this locale; set LC_ALL=C.UTF-8", e);
        }
    }

    private static String withoutPrefix(String text, String prefix) {
        String lower = text.strip().toLowerCase(Locale.ROOT);
        return lower.startsWith(prefix) ? lower.substring(prefix.length()) : lower;
    }
}
