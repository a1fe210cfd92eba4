package org.lcm4j.internal.settings;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcm4j.internal.settings.SettingValues.ParsedValue;

/**
 * Reads the usual settings file, which has only comments and lines of {@code key = value}, without the TOML parser.
 * Loading that would take a third of a short command's time. Anything else, and every mistake, is left to it.
 */
final class PlainToml {
    private PlainToml() {}

    static Optional<List<ParsedValue>> read(String name, String text) {
        Pattern plain = Pattern.compile(
                "[ \t]*(?:([a-z0-9-]+)[ \t]*=[ \t]*(?:\"([^\"\\\\\\p{Cc}]*)\"|([-.\\w]+))[ \t]*)?(?:#\\P{Cc}*)?\r?");
        List<ParsedValue> values = new ArrayList<>();
        Set<String> keys = new HashSet<>();
        String[] lines = text.split("\n", -1);
        for (int i = 0; i < lines.length; i++) {
            Matcher line = plain.matcher(lines[i]);
            if (!line.matches() || (line.group(1) != null && !keys.add(line.group(1)))) {
                return Optional.empty();
            }
            if (line.group(1) == null || (line.group(1).equals("version") && "1".equals(line.group(3)))) {
                continue;
            }
            try {
                Setting<?> setting = Setting.named(line.group(1));
                String bare = line.group(3);
                if (setting == Setting.DISPLAY || (bare != null && !meansItsText(setting, bare))) {
                    return Optional.empty();
                }
                values.add(ParsedValue.of(
                        setting, bare == null ? line.group(2) : bare, name + ", line " + (i + 1) + ", " + setting));
            } catch (IllegalArgumentException mistake) {
                return Optional.empty();
            }
        }
        return keys.containsAll(List.of("ambient", "sensor")) ? Optional.empty() : Optional.of(values);
    }

    private static boolean meansItsText(Setting<?> setting, String bare) {
        if (setting == Setting.I2C) {
            return bare.matches("0x[1-7][0-9a-f]");
        }
        return bare.equals("true")
                || bare.equals("false")
                || (setting != Setting.START_UP && !(TomlSource.numberOrText(bare) instanceof String));
    }
}
