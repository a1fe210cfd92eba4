package org.lcm4j.internal.settings;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.lcm4j.api.TextFile;
import org.lcm4j.api.internal.text.UserFiles;
import org.lcm4j.internal.AtomicFile;
import org.lcm4j.internal.Spelling;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** A TOML settings file, parsed with its comments so that it can be written back with them. */
public final class SettingsFile {
    private static final long VERSION = 1;
    private static final String VERSION_KEY = "version";
    private static final int MAX_LENGTH = 65_536;
    private static final String FRESH =
            "# lcmctl's settings. Every option of 'lcmctl --help' may stand here as a key.\n";

    private final Path file;
    private final String source;
    private final TomlParseResult toml;
    private final Map<Setting<?>, String> spellings = new HashMap<>();
    private SettingValues values = SettingValues.none();
    private boolean versioned;

    private SettingsFile(Path file, String text) throws IOException {
        this.file = file;
        this.source = text;
        if (text.length() > MAX_LENGTH) {
            throw new IOException(
                    UserFiles.name(file) + " has more than " + MAX_LENGTH + " characters, so it is no settings file");
        }
        try {
            toml = TomlSource.parse(text, line -> UserFiles.name(file) + ", line " + line);
            readKeys();
        } catch (IllegalArgumentException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    public static SettingsFile read(Path file) throws IOException {
        return new SettingsFile(file, TextFile.read(file));
    }

    public static SettingsFile readOrStart(Path file) throws IOException {
        return Files.exists(file) ? read(file) : new SettingsFile(file, FRESH);
    }

    public SettingValues values() {
        return values;
    }

    private void readKeys() {
        // The version comes first, since it explains every other mistake.
        for (String name : toml.keySet()) {
            if (name.equalsIgnoreCase(VERSION_KEY)) {
                readVersion(name);
            }
        }
        for (String name : toml.keySet()) {
            if (!name.equalsIgnoreCase(VERSION_KEY)) {
                readKey(name);
            }
        }
        if (values.text(Setting.AMBIENT).isPresent()) {
            values.refuse(Setting.SENSOR, "ambient is set too; keep one of them");
        }
    }

    private void readVersion(String name) {
        String version = String.valueOf(toml.get(List.of(name)));
        if (!version.equals(Long.toString(VERSION))) {
            throw new IllegalArgumentException(place(toml, name) + ": this release reads version " + VERSION + ", not "
                    + Spelling.quote(version) + "; if a newer one wrote the file, upgrade");
        }
        versioned = true;
    }

    private void readKey(String name) {
        Setting<?> key = Setting.find(name)
                .orElseThrow(() -> new IllegalArgumentException(place(toml, name) + ": " + Setting.unknown(name)));
        String origin = place(toml, name) + ", " + key;
        if (spellings.put(key, name) != null) {
            throw new IllegalArgumentException(origin + ": it is set twice; keep one");
        }
        Object value = Objects.requireNonNull(toml.get(List.of(name)));
        if (key == Setting.PINS && value instanceof TomlTable pins) {
            readPins(pins, origin);
        } else if (key == Setting.SPI && value instanceof Double) {
            values = values.with(key, digitsOf(name), origin);
        } else {
            values = values.with(key, TomlSource.toText(key, value, origin), origin);
        }
    }

    /** Returns an unquoted value as it was typed: as numbers, the devices 0.1 and 0.10 would be the same. */
    private String digitsOf(String name) {
        String line = source.replace("\r\r\n", "\n")
                .lines()
                .skip(lineOf(toml, name) - 1L)
                .findFirst()
                .orElse("");
        return line.substring(line.indexOf('=') + 1).split("#", -1)[0];
    }

    private void readPins(TomlTable pins, String origin) {
        StringJoiner list = new StringJoiner(",");
        for (String signal : pins.keySet()) {
            String own = place(pins, signal) + ", pins";
            if (Setting.find(signal).isPresent()) {
                throw new IllegalArgumentException(
                        own + ": " + signal + " is not a pin; move it above the [pins] line");
            }
            list.add(signal + "="
                    + TomlSource.toText(Setting.PINS, Objects.requireNonNull(pins.get(List.of(signal))), own));
            // Checked line by line, so that a mistake names its own.
            SettingValues.none().with(Setting.PINS, list.toString(), own);
        }
        values = pins.isEmpty() ? values : values.with(Setting.PINS, list.toString(), origin);
    }

    private String place(TomlTable table, String name) {
        return UserFiles.name(file) + ", line " + lineOf(table, name);
    }

    private static int lineOf(TomlTable table, String name) {
        return Objects.requireNonNull(table.inputPositionOf(List.of(name))).line();
    }

    /** Writes the keys that differ from the file's, and drops those that were put back to their default. */
    public void save(SettingValues wanted) throws IOException {
        if (!versioned) {
            toml.set(VERSION_KEY, VERSION);
        }
        for (Setting<?> key : Setting.all()) {
            String name = spellings.getOrDefault(key, key.toString());
            Optional<String> text = wanted.text(key);
            if (text.isPresent() && !text.equals(values.text(key))) {
                TomlSource.set(toml, name, key, wanted);
            } else if (wanted.isRemoved(key) && spellings.containsKey(key)) {
                TomlSource.remove(toml, name);
            }
        }
        String text = toml.toToml();
        // Never write what could not be read again.
        AtomicFile.replace(new SettingsFile(file, text).file, text.getBytes(StandardCharsets.UTF_8));
    }
}
