package org.lcm4j.internal.page;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.internal.Spelling;
import org.lcm4j.internal.settings.Quantities;
import org.lcm4j.internal.settings.TomlSource;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** One table of a file of pages. Each mistake names its line. Letter case does not matter in a key. */
record Fields(TomlSource toml, TomlTable table, String place) {
    /** Takes a table's item, and refuses anything but a table. */
    static Fields of(TomlSource toml, @Nullable Object item, String place, String example) {
        if (item instanceof TomlTable table) {
            return new Fields(toml, table, place);
        }
        throw new IllegalArgumentException(place + ": expected a table; write " + example);
    }

    /** Refuses any other key, and one that is there twice. */
    void allowOnly(List<String> keys, String owner) {
        for (String typed : table.keySet()) {
            if (!keys.contains(typed.toLowerCase(Locale.ROOT))) {
                throw new IllegalArgumentException(
                        toml.place(table, typed) + ": " + owner + " has no key " + Spelling.quote(typed) + "; "
                                + Spelling.hint(typed, keys) + "it takes " + String.join(", ", keys));
            }
            if (!spelling(typed).equals(Optional.of(typed))) {
                throw new IllegalArgumentException(toml.place(table, typed) + ": " + typed + " is set twice; keep one");
            }
        }
    }

    private Optional<String> spelling(String key) {
        return table.keySet().stream().filter(key::equalsIgnoreCase).findFirst();
    }

    boolean has(String key) {
        return spelling(key).isPresent();
    }

    Optional<Object> get(String key) {
        return spelling(key).map(typed -> table.get(List.of(typed)));
    }

    String placeOf(String key) {
        return spelling(key).map(typed -> toml.place(table, typed)).orElse(place);
    }

    IllegalArgumentException mistake(String key, String problem) {
        return new IllegalArgumentException(placeOf(key) + ", " + PlainText.forTerminal(key) + ": " + problem);
    }

    Optional<Fields> table(String key, String example) {
        return get(key).map(item -> of(toml, item, placeOf(key), example));
    }

    /** Returns what a reader makes of a key's text. A number or a switch is read as it would be in quotes. */
    <T> Optional<T> read(String key, Function<String, T> reader) {
        return get(key).map(value -> {
            if (value instanceof TomlTable || value instanceof TomlArray) {
                throw mistake(key, "expected one value, in quotes");
            }
            String text = TomlSource.checked(value.toString(), placeOf(key));
            return check(key, () -> reader.apply(text));
        });
    }

    /** Blames a key's line for any refusal. */
    <T> T check(String key, Supplier<T> reader) {
        return blaming(placeOf(key) + ", " + PlainText.forTerminal(key), reader);
    }

    static <T> T blaming(String place, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(place + ": " + e.getMessage(), e);
        }
    }

    Optional<Duration> time(String key, double least, double most) {
        return read(key, text -> {
            double seconds = Quantities.seconds(text)
                    .orElseThrow(() -> new IllegalArgumentException(
                            "expected seconds, or a time such as 5m, not " + Spelling.quote(text)));
            return Duration.ofMillis(Math.round(1000 * Checks.range("the seconds", seconds, least, most)));
        });
    }
}
