package org.lcm4j.internal.settings;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lcm4j.api.Glyph;
import org.lcm4j.graphics.Lettering;
import org.lcm4j.internal.MenuWords;
import org.lcm4j.internal.Spelling;

/** Reads the settings about characters and language. */
final class TextSettings {
    private TextSettings() {}

    /** Reads characters with their rows, such as {@code ♥=0 10 31 31 14 4 0 0}, with commas between them. */
    static Lettering glyphs(String text) {
        Matcher entry = Pattern.compile("(.+?)=((?:[\\s,]*+-?\\d\\w*+(?!=))*)\\s*,?\\s*")
                .matcher(text);
        Lettering lettering = Lettering.NONE;
        for (int at = 0; at < text.length(); at = entry.end()) {
            if (!entry.region(at, text.length()).lookingAt() || entry.group(2).isEmpty()) {
                throw new IllegalArgumentException(
                        "expected a character and its eight rows of 0 to 31, such as \"♥\" = [0, 10, 31, 31, 14, 4, 0, 0]");
            }
            int[] rows = Stream.of(entry.group(2).strip().split("[\\s,]+", -1))
                    .mapToInt(TextSettings::row)
                    .toArray();
            lettering = lettering.withGlyph(entry.group(1), Glyph.of(rows));
        }
        return lettering;
    }

    private static int row(String number) {
        return number.matches("0x\\p{XDigit}{1,4}|0b[01]{1,8}")
                ? Integer.parseInt(number.substring(2), number.charAt(1) == 'x' ? 16 : 2)
                : Quantities.whole(number);
    }

    /** Takes a language's tag, or a locale as the shell names it. */
    static Locale language(String text) {
        Locale language = Locale.forLanguageTag(text.replaceFirst("\\..*", "").replace('_', '-'));
        if (!MenuWords.exist(language)) {
            throw new IllegalArgumentException(
                    "the menus have no words in " + Spelling.quote(text) + "; they have de, en, es, fr, ja, pl and ru");
        }
        return language;
    }

    static Charset charset(String text) {
        Charset charset;
        try {
            charset = Charset.forName(text);
        } catch (IllegalArgumentException e) {
            throw Quantities.refusal(text, "an encoding, such as utf-8, latin2, windows-1251 or koi8-r");
        }
        if (!charset.canEncode() || !Arrays.equals("a\n".getBytes(charset), new byte[] {'a', '\n'})) {
            throw Quantities.refusal(text, "an encoding in which ASCII stays as it is");
        }
        return charset;
    }
}
