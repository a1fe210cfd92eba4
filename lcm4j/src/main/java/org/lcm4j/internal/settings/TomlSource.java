package org.lcm4j.internal.settings;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.lcm4j.api.internal.text.DecodedText;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.api.internal.text.UserFiles;
import org.lcm4j.internal.Spelling;
import org.tomlj.MutableTomlTable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlComment;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** A TOML file that can be edited without losing a comment. It forgives what an editor or the shift key did to it. */
public final class TomlSource {

    private final String name;
    private final List<String> lines;
    private final TomlParseResult toml;

    /** Parses a file, or refuses it with its first mistake. */
    public static TomlSource read(Path file) throws IOException {
        return new TomlSource(UserFiles.name(file), SettingsText.read(file));
    }

    /** Parses text that is no file's, up to the length that a file may have. */
    public static TomlSource of(String name, String text) {
        try {
            SettingsText.checkLength(name, text);
        } catch (IOException tooLong) {
            throw new IllegalArgumentException(tooLong.getMessage(), tooLong);
        }
        return new TomlSource(name, DecodedText.withoutMarks(text));
    }

    TomlSource(String name, String text) {
        this.name = name;
        lines = Arrays.asList(
                text.replace("\r\r\n", "\n").replaceAll("\r(?!\n)", "\n").split("(?<=\n)", -1));
        TomlParseResult asTyped = Toml.parse(String.join("", lines));
        if (asTyped.hasErrors()) {
            lines.replaceAll(TomlSource::mend);
        }
        toml = asTyped.hasErrors() ? Toml.parse(String.join("", lines)) : asTyped;
        if (toml.hasErrors()) {
            throw refusal(toml.errors().get(0));
        }
    }

    private static String mend(String line) {
        return Pattern.compile("(?i)^([^#\"'=]*=[ \t]*)(true|false|0x)")
                .matcher(line.replace('\u00a0', ' '))
                .replaceAll(found -> "$1" + found.group(2).toLowerCase(Locale.ROOT));
    }

    private IllegalArgumentException refusal(TomlParseError error) {
        int index = Math.min(error.position().line(), lines.size()) - 1;
        String line = SettingsText.checked(lines.get(index).split("#", 2)[0], place(index));
        String problem = PlainText.forTerminal(String.valueOf(error.getMessage()));
        String remedy =
                problem.contains("previously defined") ? "keep one" : "write key = \"value\", with straight quotes";
        return new IllegalArgumentException(
                place(index) + ", " + Spelling.quote(line.strip()) + ": " + problem + "; " + remedy);
    }

    public MutableTomlTable root() {
        return toml;
    }

    /** Returns the file and the line of a key. */
    public String place(TomlTable table, String key) {
        return place(position(table, key).line() - 1);
    }

    /** Returns the file and the line of an array's item. */
    public String place(TomlArray array, int index) {
        return place(Objects.requireNonNull(array.inputPositionOf(index)).line() - 1);
    }

    /** Refuses text of this file that has a byte of another encoding. */
    public static String checked(String text, String place) {
        return SettingsText.checked(text, place);
    }

    private String place(int index) {
        return name + ", line " + (index + 1);
    }

    /** Returns an unquoted value as it was typed. */
    String asTyped(TomlTable table, String key) {
        String line = lines.get(position(table, key).line() - 1);
        int equals = line.indexOf('=', position(table, key).column() - 1);
        return line.substring(equals + 1).split("[#,}]", -1)[0].strip();
    }

    private static TomlPosition position(TomlTable table, String key) {
        return Objects.requireNonNull(table.inputPositionOf(List.of(key)));
    }

    /** Returns a number where that reads back as the same text, and otherwise the text. */
    static Object numberOrText(String text) {
        if (text.matches("0|-?[1-9][0-9]{0,9}")) {
            return Long.valueOf(text);
        }
        boolean decimal = text.matches("-?[0-9]{1,6}\\.[0-9]{1,6}");
        return decimal && Double.valueOf(text).toString().equals(text) ? Double.valueOf(text) : text;
    }

    /** Takes a key out, and leaves its comments where it stood. A table is emptied instead. */
    static void remove(MutableTomlTable table, String key) {
        List<String> path = List.of(key);
        if (table.get(path) instanceof MutableTomlTable inner) {
            List.copyOf(inner.keySet()).forEach(each -> remove(inner, each));
            return;
        }
        for (TomlComment comment : table.comments(path)) {
            table.insertCommentBefore(path, comment.lines());
        }
        table.remove(path);
    }
}
