package org.lcm4j.internal.settings;

import java.util.List;
import java.util.Locale;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.internal.Spelling;

/** Checks each key's value by itself, and gives it the form in which it is kept. */
final class Syntax {
    private static final int MAX_LENGTH = 4096;

    private Syntax() {}

    static String clean(Key key, String value) {
        if (value.length() > MAX_LENGTH) {
            throw new IllegalArgumentException("a value may have " + MAX_LENGTH + " characters at most");
        }
        String text = value.replace('\u00a0', ' ').strip();
        if (text.isEmpty()) {
            throw new IllegalArgumentException(
                    "a value is missing; expected " + (key.isSwitch() ? "true or false" : key.label()));
        }
        if (!PlainText.forTerminal(text).equals(text)) {
            throw new IllegalArgumentException(Spelling.quote(text) + " holds an invisible character; type it again");
        }
        if (key.isSwitch()) {
            return onOrOff(text);
        }
        if (!key.choices().isEmpty()) {
            return choice(key, text);
        }
        if (key == Key.MODULE) {
            return ModuleSettings.id(text);
        }
        if (key == Key.PINS) {
            return PinList.clean(text);
        }
        checkForm(key, text);
        return text;
    }

    private static void checkForm(Key key, String text) {
        switch (key) {
            case SPI, SPI_HZ, I2C, BACKLIGHT_PWM, BACKLIGHT_CURRENT ->
                WiringSettings.apply(Wiring.of(BusKind.SPI), key, text);
            case TRIM, SUPPLY, VOP -> Quantities.volts(text);
            case AMBIENT -> Quantities.celsius(text);
            case SENSOR -> Devices.thermometer(text);
            case REFRESH -> Quantities.period(text);
            case BACKLIGHT_RATED, BACKLIGHT_PEAK, BACKLIGHT_SLOPE -> Quantities.milliamps(text);
            case SIZE -> Quantities.size(text);
            case BOOSTER, COLUMN_OFFSET, START_LINE -> Quantities.whole(text);
            case DIVIDER -> Quantities.plain(text);
            case SNAPSHOT -> SnapshotFile.named(Devices.path(text));
            case SOCKET -> Devices.path(text);
            case LCDPROC ->
                Checks.range("the port", Quantities.whole(text.substring(text.lastIndexOf(':') + 1)), 0, 65_535);
            default -> {}
        }
    }

    private static String onOrOff(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> "true";
            case "false", "no", "off" -> "false";
            default -> throw new IllegalArgumentException(Spelling.quote(text) + " is neither true nor false");
        };
    }

    private static String choice(Key key, String text) {
        String typed = text.toLowerCase(Locale.ROOT);
        String word = switch (key + "=" + typed) {
            case "bus=4-bit" -> "4bit";
            case "bus=8-bit" -> "8bit";
            case "rom=01" -> "a00";
            case "rom=02" -> "cyrillic";
            default -> typed;
        };
        List<String> choices = key.choices();
        if (!choices.contains(word)) {
            throw new IllegalArgumentException(Spelling.quote(text) + " is not one of " + String.join(", ", choices));
        }
        return word;
    }
}
