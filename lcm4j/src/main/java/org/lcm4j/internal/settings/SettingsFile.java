package org.lcm4j.internal.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.api.internal.text.UserFiles;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.internal.OutputFiles;
import org.lcm4j.internal.Spelling;
import org.lcm4j.internal.claim.LockFiles;
import org.lcm4j.internal.claim.PollingWait;
import org.lcm4j.internal.claim.RuntimePaths;
import org.lcm4j.internal.settings.SettingValues.ParsedValue;
import org.lcm4j.internal.settings.ValueType.Form;
import org.tomlj.MutableTomlTable;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** A TOML settings file, parsed with its comments so that it can be written back with them. */
public final class SettingsFile {
    private static final long VERSION = 1;
    private static final String VERSION_KEY = "version";
    private static final String FRESH =
            "# lcmctl's settings. Every option of 'lcmctl --help' may stand here as a key.\n";

    private final Path file;
    private final TomlSource toml;
    private final Map<String, List<ParsedValue>> tables = new LinkedHashMap<>();

    private SettingsFile(Path file, String text) throws IOException {
        this.file = file;
        try {
            toml = new TomlSource(UserFiles.name(file), text);
            // The version comes first, since it explains every other mistake.
            spelling(toml.root(), VERSION_KEY).ifPresent(this::checkVersion);
            readTable("", toml.root());
        } catch (IllegalArgumentException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    public static SettingValues read(Path file) throws IOException {
        return new SettingsFile(file, SettingsText.read(file)).values();
    }

    /** Saves what a supplier gives, while every other program that saves settings waits. */
    public static void save(Path file, Supplier<SettingValues> wanted) throws IOException {
        try (LockFiles lock = RuntimePaths.standard().lockIfAllowed(RuntimePaths.REAL + "settings")) {
            PollingWait wait = new PollingWait(null);
            while (!lock.tryTake(LockFiles.Role.OWNER)) {
                wait.pause();
            }
            new SettingsFile(file, Files.exists(file) ? SettingsText.read(file) : FRESH).save(wanted.get());
        }
    }

    SettingValues values() {
        return SettingValues.ofFile(tables);
    }

    /** Returns a key as a table spells it. */
    private static Optional<String> spelling(TomlTable table, String key) {
        return table.keySet().stream()
                .filter(typed -> typed.strip().replace('_', '-').equalsIgnoreCase(key.replace('_', '-')))
                .findFirst();
    }

    private static Object value(TomlTable table, String key) {
        return Objects.requireNonNull(table.get(List.of(key)));
    }

    private void checkVersion(String key) {
        String version = value(toml.root(), key).toString();
        if (!version.equals(Long.toString(VERSION))) {
            throw new IllegalArgumentException(toml.place(toml.root(), key) + ": this release reads version " + VERSION
                    + ", not " + Spelling.quote(version) + "; if a newer one wrote the file, upgrade");
        }
    }

    private void readTable(String display, TomlTable table) {
        Map<Setting<?>, ParsedValue> values = new LinkedHashMap<>();
        for (String key : table.keySet()) {
            if ((display.isEmpty() && key.equalsIgnoreCase(VERSION_KEY)) || Setting.isOfPages(key)) {
                continue;
            }
            Setting<?> setting = Setting.find(key)
                    .orElseThrow(
                            () -> new IllegalArgumentException(toml.place(table, key) + ": " + Setting.unknown(key)));
            String place = toml.place(table, key) + ", " + setting;
            if (!spelling(table, setting.toString()).equals(Optional.of(key))) {
                throw new IllegalArgumentException(place + ": it is set twice; keep one");
            }
            if (setting == Setting.DISPLAY) {
                readDisplays(display.isEmpty() ? value(table, key) : "", place);
            } else if (!display.isEmpty() && value(table, key).equals("")) {
                values.put(setting, ParsedValue.unset(setting, place));
            } else if (!(value(table, key) instanceof TomlTable pairs
                    && pairs.isEmpty()
                    && setting.type().form() == Form.TABLE)) {
                values.put(setting, ParsedValue.of(setting, text(setting, table, key), place));
            }
        }
        if (Stream.of(Setting.AMBIENT, Setting.SENSOR)
                .map(values::get)
                .allMatch(set -> set != null && set.value().isPresent())) {
            throw new IllegalArgumentException(Objects.requireNonNull(values.get(Setting.SENSOR))
                            .place() + ": ambient is set too; keep one of them");
        }
        tables.put(display, List.copyOf(values.values()));
    }

    private void readDisplays(Object value, String place) {
        if (!(value instanceof TomlTable displays)) {
            throw new IllegalArgumentException(
                    place + ": give each display a table such as [display.left], and choose one with --display");
        }
        for (String name : displays.keySet()) {
            String own = toml.place(displays, name) + ", display";
            if (!(value(displays, name) instanceof TomlTable table)) {
                throw new IllegalArgumentException(own + ": the table needs a name, as in [display.left]");
            }
            String display = ParsedValue.of(Setting.DISPLAY, SettingsText.checked(name, own), own)
                    .text();
            if (tables.containsKey(display)) {
                throw new IllegalArgumentException(own + ": " + display + " is there twice; keep one");
            }
            readTable(display, table);
        }
    }

    /** Returns a key's value as the text that an option would have. */
    private String text(Setting<?> setting, TomlTable table, String key) {
        Object value = value(table, key);
        String place = toml.place(table, key) + ", " + setting;
        if (value instanceof TomlTable pairs && setting.type().form() == Form.TABLE) {
            return pairs(setting, pairs);
        }
        if (setting == Setting.SPI && value instanceof Double) {
            // As numbers, the devices 0.1 and 0.10 would be the same.
            return toml.asTyped(table, key);
        }
        if (setting == Setting.I2C && value instanceof Long address) {
            checkBase(toml.asTyped(table, key), place);
            return "0x" + Long.toHexString(address);
        }
        return text(setting, value, place);
    }

    /** Refuses what i2cdetect prints, typed without quotes: TOML reads that as decimal. */
    private static void checkBase(String typed, String place) {
        if (typed.matches("\\d\\d")
                && SettingWarnings.isUsualAddress(Integer.parseInt(typed, 16))
                && !SettingWarnings.isUsualAddress(Integer.parseInt(typed))) {
            throw new IllegalArgumentException(place
                    + ": without quotes, %1$s is decimal; write 0x%1$s for the address that i2cdetect shows as %1$s, or 0x%2$02X"
                            .formatted(typed, Integer.parseInt(typed)));
        }
    }

    private static String text(Setting<?> setting, Object value, String place) {
        Form form = setting.type().form();
        if (setting == Setting.PAGES && !(value instanceof String)) {
            throw new IllegalArgumentException(
                    place + ": write pages = \"system\", or start each page of your own with [[page]]");
        }
        if (value instanceof TomlTable) {
            throw new IllegalArgumentException(
                    place + ": expected a value, not a table; write " + setting + " = \"...\"");
        }
        if (value instanceof TomlArray array) {
            if (form != Form.LIST && form != Form.TABLE && form != Form.LINES) {
                throw new IllegalArgumentException(place + ": expected one value, not a list");
            }
            return array.toList().stream()
                    .map(item -> text(setting, item, place))
                    .collect(Collectors.joining(form == Form.LINES ? "\n" : ","));
        }
        return setting == Setting.START_UP && value instanceof Long command
                ? Long.toHexString(command)
                : SettingsText.checked(value.toString(), place);
    }

    private String pairs(Setting<?> setting, TomlTable pairs) {
        StringJoiner list = new StringJoiner(",");
        for (String key : pairs.keySet()) {
            String place = toml.place(pairs, key) + ", " + setting;
            if (Setting.find(key).isPresent()) {
                throw new IllegalArgumentException(
                        place + ": " + key + " is not a " + (setting == Setting.GLYPH ? "character" : "pin")
                                + "; move it above the [" + setting + "] line");
            }
            // An emoji often comes with an invisible selector.
            list.add(String.join("", PlainText.lines(SettingsText.checked(key, place))) + "="
                    + text(setting, value(pairs, key), place));
            // Checked line by line, so that a mistake names its own.
            ParsedValue.of(setting, list.toString(), place);
        }
        return list.toString();
    }

    /**
     * Writes the keys that differ from the file's, and drops those that were put back to their default. Where a display
     * is chosen, only its table changes.
     */
    private void save(SettingValues wanted) throws IOException {
        MutableTomlTable table = toml.root();
        if (spelling(table, VERSION_KEY).isEmpty()) {
            table.set(VERSION_KEY, VERSION);
        }
        SettingValues filed = values();
        Optional<String> display = wanted.get(Setting.DISPLAY);
        if (display.isPresent()) {
            filed = filed.withOption(Setting.DISPLAY, display.get());
            for (String key : List.of(Setting.DISPLAY.toString(), display.get())) {
                table = table.getOrCreateTable(List.of(table.keySet().stream()
                        .filter(key::equalsIgnoreCase)
                        .findFirst()
                        .orElse(key)));
            }
        }
        for (Setting<?> setting : Setting.all()) {
            String key = spelling(table, setting.toString()).orElse(setting.toString());
            if (wanted.has(setting) && !wanted.text(setting).equals(filed.text(setting))) {
                set(table, key, setting, wanted);
            } else if (wanted.isRemoved(setting) && filed.has(setting)) {
                if (display.isPresent() && values().has(setting)) {
                    table.set(List.of(key), "");
                } else {
                    TomlSource.remove(table, key);
                }
            }
        }
        String text = toml.root().toToml();
        SettingsText.checkLength(UserFiles.name(file), text);
        // Read back first, so that a file which could not be read again is never written.
        SettingsFile readBack = new SettingsFile(file, text);
        OutputFiles.replace(readBack.file, SettingsText.toUtf8(text));
    }

    private static void set(MutableTomlTable table, String key, Setting<?> setting, SettingValues values) {
        String text = values.text(setting).orElseThrow();
        if (setting == Setting.PINS && table.get(List.of(key)) instanceof MutableTomlTable pins) {
            setPins(pins, values.get(Setting.PINS).orElseThrow().bySignal());
        } else {
            table.set(
                    List.of(key),
                    switch (setting.type().form()) {
                        case SWITCH -> Boolean.valueOf(text);
                        case NUMBER -> TomlSource.numberOrText(text);
                        default -> text;
                    });
        }
    }

    private static void setPins(MutableTomlTable table, Map<Signal, PinList.Wire> wires) {
        for (String name : List.copyOf(table.keySet())) {
            PinList.Wire wire = wires.remove(PinList.signal(name));
            if (wire == null) {
                TomlSource.remove(table, name);
            } else if (!wire.place().equals(value(table, name).toString())) {
                table.set(List.of(name), TomlSource.numberOrText(wire.place()));
            }
        }
        wires.values().forEach(wire -> table.set(List.of(wire.name()), TomlSource.numberOrText(wire.place())));
    }
}
