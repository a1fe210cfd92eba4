package org.lcm4j.internal.settings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.internal.Spelling;
import org.tomlj.MutableTomlTable;
import org.tomlj.Toml;
import org.tomlj.TomlComment;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** A TOML file that can be edited without losing a comment. It forgives what an editor or the shift key did to it. */
final class TomlSource {
    private static final int LONGEST_UNFOLDED_RUN = 3;

    private final String name;
    private final String foldMark;
    private final List<String> folds = new ArrayList<>();
    private final List<String> lines = new ArrayList<>();
    private final List<Integer> lineNumbers = new ArrayList<>();
    private final TomlParseResult toml;

    /** Parses it, or refuses it with its first mistake. */
    TomlSource(String name, String text) {
        this.name = name;
        foldMark = "fold" + Integer.toHexString(text.hashCode()) + "-";
        fold(text.replaceAll("\r\r\n|\r(?!\n)", "\n").split("(?<=\n)", -1));
        TomlParseResult asTyped = Toml.parse(String.join("", lines));
        if (asTyped.hasErrors()) {
            lines.replaceAll(TomlSource::mend);
        }
        toml = asTyped.hasErrors() ? Toml.parse(String.join("", lines)) : asTyped;
        if (toml.hasErrors()) {
            throw refusal(toml.errors().get(0));
        }
    }

    /**
     * Puts one comment in place of the inside of each run of comments and blank lines. The parser's time grows with
     * the cube of a run's length.
     */
    private void fold(String[] all) {
        Pattern opening = Pattern.compile("(?:[^#]*?[=\\[,])??\\s*+(\"\"\"|'{3})");
        // The quotes that will end a string of several lines, in which nothing may be folded.
        String closing = "";
        for (int at = 0; at < all.length; at++) {
            int end = at;
            while (closing.isEmpty()
                    && end < all.length
                    && (all[end].isBlank() || all[end].strip().startsWith("#"))) {
                end++;
            }
            keep(all[at], at);
            if (end - at > LONGEST_UNFOLDED_RUN) {
                keep("# " + foldMark + folds.size() + (all[at].endsWith("\r\n") ? "\r\n" : "\n"), at + 1);
                folds.add(String.join("", Arrays.asList(all).subList(at + 1, end - 1)));
                keep(all[end - 1], end - 1);
                at = end - 1;
            } else if (!closing.isEmpty()) {
                closing = all[at].contains(closing) ? "" : closing;
            } else {
                Matcher quotes = opening.matcher(all[at]);
                closing =
                        quotes.lookingAt() && all[at].indexOf(quotes.group(1), quotes.end()) < 0 ? quotes.group(1) : "";
            }
        }
    }

    private void keep(String line, int index) {
        lines.add(line);
        lineNumbers.add(index + 1);
    }

    private static String mend(String line) {
        return Pattern.compile("(?i)^([^#\"'=]*=[ \t]*)(true|false|0x)")
                .matcher(line.replace('\u00a0', ' '))
                .replaceAll(found -> "$1" + found.group(2).toLowerCase(Locale.ROOT));
    }

    private IllegalArgumentException refusal(TomlParseError error) {
        int index = Math.min(error.position().line(), lines.size()) - 1;
        String problem = Pattern.compile("(?<=line )\\d+")
                .matcher(PlainText.forTerminal(String.valueOf(error.getMessage())))
                .replaceAll(line ->
                        String.valueOf(lineNumbers.get(Math.min(Integer.parseInt(line.group()), lines.size()) - 1)));
        String remedy =
                problem.contains("previously defined") ? "keep one" : "write key = \"value\", with straight quotes";
        return new IllegalArgumentException(
                place(index) + ", " + Spelling.quote(lines.get(index).strip()) + ": " + problem + "; " + remedy);
    }

    MutableTomlTable root() {
        return toml;
    }

    /** Returns the file and the line of a key. */
    String place(TomlTable table, String key) {
        return place(position(table, key).line() - 1);
    }

    private String place(int index) {
        return name + ", line " + lineNumbers.get(index);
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

    /** Returns the text with its edits. */
    String text() {
        return Pattern.compile("# " + foldMark + "(\\d+)\r?\n")
                .matcher(toml.toToml())
                .replaceAll(mark -> Matcher.quoteReplacement(folds.get(Integer.parseInt(mark.group(1)))));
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
