package org.lcm4j.internal.settings;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.internal.Spelling;
import org.tomlj.MutableTomlTable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlComment;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Reads and edits TOML, forgiving what an editor or the shift key may have done to it. */
final class TomlSource {
    private TomlSource() {}

    /** Parses it, or refuses it with the first mistake, at the place that {@code place} gives for a line. */
    static TomlParseResult parse(String text, IntFunction<String> place) {
        TomlParseResult toml = Toml.parse(text);
        if (!toml.hasErrors()) {
            return toml;
        }
        String mended = mend(text);
        toml = Toml.parse(mended);
        if (!toml.hasErrors()) {
            return toml;
        }
        TomlParseError first = toml.errors().get(0);
        int number = first.position().line();
        String line = mended.lines().skip(number - 1L).findFirst().orElse("").strip();
        String problem = PlainText.forTerminal(String.valueOf(first.getMessage()));
        String remedy =
                problem.contains("previously defined") ? "keep one" : "write key = \"value\", with straight quotes";
        throw new IllegalArgumentException(
                place.apply(number) + ", " + Spelling.quote(line) + ": " + problem + "; " + remedy);
    }

    private static String mend(String text) {
        String lines = text.replaceAll("\r\r\n|\r(?!\n)", "\n").replace('\u00a0', ' ');
        return Pattern.compile("(?im)^([^#\"'=\n]*=[ \t]*)(true|false|0x)")
                .matcher(lines)
                .replaceAll(found -> "$1" + found.group(2).toLowerCase(Locale.ROOT));
    }

    /** Returns a TOML value as the text that an option would have. */
    static String toText(Setting<?> setting, Object value, String place) {
        if (value instanceof TomlTable) {
            throw new IllegalArgumentException(
                    place + ": expected a value, not a table; write " + setting + " = \"...\"");
        }
        if (value instanceof TomlArray array) {
            if (setting.type().form() != ValueType.Form.LIST && setting.type().form() != ValueType.Form.TABLE) {
                throw new IllegalArgumentException(place + ": expected one value, not a list");
            }
            return array.toList().stream()
                    .map(item -> toText(setting, item, place))
                    .collect(Collectors.joining(","));
        }
        return setting == Setting.I2C && value instanceof Long address
                ? "0x" + Long.toHexString(address)
                : value.toString();
    }

    /** Returns a number where that reads back as the same text, and otherwise the text. */
    private static Object numberOrText(String text) {
        if (text.matches("0|-?[1-9][0-9]{0,9}")) {
            return Long.valueOf(text);
        }
        boolean decimal = text.matches("-?[0-9]{1,6}\\.[0-9]{1,6}");
        return decimal && Double.valueOf(text).toString().equals(text) ? Double.valueOf(text) : text;
    }

    /** Changes one key without losing a comment. */
    static void set(MutableTomlTable toml, String name, Setting<?> setting, SettingValues values) {
        String text = values.text(setting).orElseThrow();
        if (setting == Setting.PINS && toml.get(List.of(name)) instanceof MutableTomlTable table) {
            setPins(table, values.get(Setting.PINS).orElseThrow().wires());
        } else {
            toml.set(
                    List.of(name),
                    switch (setting.type().form()) {
                        case SWITCH -> Boolean.valueOf(text);
                        case NUMBER -> numberOrText(text);
                        default -> text;
                    });
        }
    }

    private static void setPins(MutableTomlTable table, Map<Signal, PinList.Wire> wires) {
        for (String name : List.copyOf(table.keySet())) {
            PinList.Wire wire = wires.remove(PinList.signal(name));
            if (wire == null) {
                remove(table, name);
            } else if (!wire.place().equals(String.valueOf(table.get(List.of(name))))) {
                table.set(List.of(name), numberOrText(wire.place()));
            }
        }
        wires.values().forEach(wire -> table.set(List.of(wire.name()), numberOrText(wire.place())));
    }

    /** Takes a key out, and leaves its comments where it stood. A table is emptied instead. */
    static void remove(MutableTomlTable toml, String name) {
        List<String> path = List.of(name);
        if (toml.get(path) instanceof MutableTomlTable table) {
            List.copyOf(table.keySet()).forEach(inner -> remove(table, inner));
            return;
        }
        for (TomlComment comment : toml.comments(path)) {
            toml.insertCommentBefore(path, comment.lines());
        }
        toml.remove(path);
    }
}
