package org.lcm4j.internal.settings;

import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.internal.Spelling;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;

/** Parses TOML, forgiving what an editor or the shift key may have done to it. */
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
}
