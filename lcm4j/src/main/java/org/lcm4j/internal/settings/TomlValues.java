package org.lcm4j.internal.settings;

import java.util.StringJoiner;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** Converts between TOML's typed values and the text that an option would have. */
final class TomlValues {
    private TomlValues() {}

    static String toText(Key key, Object value, String origin) {
        if (value instanceof TomlTable) {
            throw new IllegalArgumentException(origin + ": expected a value, not a table; write " + key + " = \"...\"");
        }
        if (value instanceof TomlArray array) {
            if (key != Key.PINS && key != Key.BACKLIGHT_PWM) {
                throw new IllegalArgumentException(origin + ": expected one value, not a list");
            }
            StringJoiner items = new StringJoiner(",");
            array.toList().forEach(item -> items.add(toText(key, item, origin)));
            return items.toString();
        }
        return key == Key.I2C && value instanceof Long address ? "0x" + Long.toHexString(address) : value.toString();
    }

    /** Returns a number or a boolean where that reads back as the same text, and otherwise the text. */
    static Object fromText(Key key, String text) {
        if (key.isSwitch()) {
            return Boolean.valueOf(text);
        }
        if (key == Key.I2C || key == Key.SPI || key == Key.BUS) {
            return text;
        }
        if (text.matches("0|-?[1-9][0-9]{0,9}")) {
            return Long.valueOf(text);
        }
        boolean decimal = text.matches("-?[0-9]{1,6}\\.[0-9]{1,6}");
        return decimal && Double.valueOf(text).toString().equals(text) ? Double.valueOf(text) : text;
    }
}
