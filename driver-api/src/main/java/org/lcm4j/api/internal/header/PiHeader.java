package org.lcm4j.api.internal.header;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.internal.Decimals;

/** The 40-pin header of a Raspberry Pi. Lines go by their BCM numbers. */
public final class PiHeader {
    /** Where the {@code w1-gpio} overlay expects a DS18B20. */
    public static final int ONE_WIRE = 4;

    public static final List<Integer> UART = List.of(14, 15);

    /** The device of a {@code pwm-gpio} chip is named this, and then its line in hexadecimal. */
    public static final String SOFTWARE_PWM = "pwm_gpio@";

    private static final List<String> CHIP_LABELS = List.of("pinctrl-bcm2835", "pinctrl-bcm2711", "pinctrl-rp1");
    private static final List<Integer> PIN_OF_BCM = List.of(
            27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33, 8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13);
    // WiringPi's 17 to 20 were on a second header, which only early boards had.
    private static final int[] BCM_OF_WIRING_PI = {
        17, 18, 27, 22, 23, 24, 25, 4, 2, 3, 8, 7, 10, 9, 11, 14, 15, -1, -1, -1, -1, 5, 6, 13, 19, 26, 12, 16, 20, 21,
        0, 1
    };
    // For each SPI bus: MOSI, SCLK, MISO, then its chip selects.
    private static final int[][] SPI = {{10, 11, 9, 8, 7}, {20, 21, 19, 18, 17, 16}};
    private static final int[] PWM = {12, 13, 18, 19};

    private PiHeader() {}

    /** Returns whether a GPIO chip is the header's. Its number moves between kernels; its label does not. */
    public static boolean isChip(String label) {
        return CHIP_LABELS.contains(label.toLowerCase(Locale.ROOT));
    }

    /** Returns the BCM number of a line, if it is one of the header's. */
    public static OptionalInt bcm(Pin pin) {
        String name = pin.name().orElse("");
        boolean isNamedByNumber = name.regionMatches(true, 0, "GPIO", 0, 4) && Decimals.isWhole(name.substring(4));
        int number = isNamedByNumber
                ? Integer.parseInt(name.substring(4))
                : pin.offset().orElse(-1);
        return pin.chip().isEmpty() || isChip(pin.chip().get()) ? onHeader(number) : OptionalInt.empty();
    }

    /** Returns a line's place on the header, 1 to 40. */
    public static int pinOf(int bcm) {
        return PIN_OF_BCM.get(bcm);
    }

    /** Returns the line at a place on the header, unless that is a supply or ground. */
    public static OptionalInt bcmAt(int headerPin) {
        return onHeader(PIN_OF_BCM.indexOf(headerPin));
    }

    public static OptionalInt bcmOfWiringPi(int number) {
        return at(BCM_OF_WIRING_PI, number);
    }

    /** Returns the lines of an SPI device by their roles; none if it is not one of the usual two buses. */
    public static Map<String, Integer> spi(int bus, int chipSelect) {
        Map<String, Integer> lines = new LinkedHashMap<>();
        if (bus < SPI.length) {
            lines.put("MOSI", SPI[bus][0]);
            lines.put("SCLK", SPI[bus][1]);
            at(SPI[bus], 3 + chipSelect).ifPresent(bcm -> lines.put("CE" + chipSelect, bcm));
            lines.put("MISO", SPI[bus][2]);
        }
        return lines;
    }

    /** Returns which chip select of an SPI bus a pin is, or -1. */
    public static int chipSelect(int bus, Pin pin) {
        for (int chipSelect = 0; bus < SPI.length && 3 + chipSelect < SPI[bus].length; chipSelect++) {
            if (bcm(pin).orElse(-1) == SPI[bus][3 + chipSelect]) {
                return chipSelect;
            }
        }
        return -1;
    }

    /** Returns the lines of an I2C bus by their roles; none if it is not 0 or 1. */
    public static Map<String, Integer> i2c(int bus) {
        return bus > 1 ? Map.of() : Map.of("SDA", 2 * bus, "SCL", 2 * bus + 1);
    }

    /** Returns where a channel comes out, as far as its name can tell. */
    public static OptionalInt pwm(PwmChannel channel) {
        String chip = channel.chip().toLowerCase(Locale.ROOT);
        if (chip.matches(SOFTWARE_PWM + "\\p{XDigit}{1,2}")) {
            return onHeader(Integer.parseInt(chip.substring(SOFTWARE_PWM.length()), 16));
        }
        boolean isHeaders = chip.matches("auto|0|(1f00098000|fe20c000|3f20c000|2020c000)\\.pwm");
        return isHeaders ? at(PWM, channel.channel()) : OptionalInt.empty();
    }

    private static OptionalInt at(int[] lines, int index) {
        return onHeader(index >= 0 && index < lines.length ? lines[index] : -1);
    }

    private static OptionalInt onHeader(int bcm) {
        return bcm >= 0 && bcm < PIN_OF_BCM.size() ? OptionalInt.of(bcm) : OptionalInt.empty();
    }
}
