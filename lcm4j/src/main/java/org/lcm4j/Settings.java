package org.lcm4j;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.internal.Spelling;
import org.lcm4j.internal.settings.Arguments;
import org.lcm4j.internal.settings.Setting;
import org.lcm4j.internal.settings.SettingValues;
import org.lcm4j.internal.settings.SettingsFile;
import org.lcm4j.internal.settings.SettingsPlaces;
import org.lcm4j.internal.settings.ValueType;
import picocli.CommandLine.Model.CommandSpec;

/**
 * A display's settings as users write them: the keys of {@code lcmctl}'s TOML file, which are also its options.
 * Immutable. Letter case matters only in paths.
 *
 * <pre>{@code
 * try (Lcd lcd = Lcm.of(Settings.load()).open()) {
 *     lcd.text("Hello");
 * }
 * }</pre>
 *
 * <p>A value that is wrong by itself is refused as it is given. Whether the values fit together is checked by
 * {@link #module}, {@link #wiring} and {@link Lcm#of(Settings)}, whose {@link IllegalArgumentException} says which line
 * or option is to blame.
 */
public final class Settings extends SettingValues.Holder {
    private final @Nullable Path file;

    private Settings(SettingValues values, @Nullable Path file) {
        super(values);
        this.file = file;
    }

    /** Returns settings in which nothing is set. */
    public static Settings defaults() {
        return new Settings(SettingValues.none(), null);
    }

    /**
     * Reads the file that {@code $LCMCTL_CONFIG} names, else {@code ~/.config/lcmctl/config.toml}, else
     * {@code /etc/lcmctl/config.toml}. With none of them, nothing is set.
     *
     * @throws IOException as {@link #read} does
     */
    public static Settings load() throws IOException {
        Optional<Path> found = SettingsPlaces.ofThisProcess().find();
        return found.isPresent() ? read(found.get()) : defaults();
    }

    /**
     * Reads a settings file.
     *
     * @throws IOException if it cannot be read or holds a mistake; the message names the line and the key
     */
    public static Settings read(Path file) throws IOException {
        return new Settings(SettingsFile.read(file), file);
    }

    /**
     * Reads {@code lcmctl}'s display options, such as {@code --sim --module ge-o12864a1}, over the file that
     * {@code --config} names, or else over {@link #load}.
     *
     * @throws IllegalArgumentException if an argument is not a display option, or its value is wrong
     * @throws IOException as {@link #read} does
     */
    public static Settings fromArguments(List<String> arguments) throws IOException {
        Arguments given = Arguments.parseWithDisplayOptions(CommandSpec.create(), List.copyOf(arguments))
                .checked();
        if (!given.words().isEmpty()) {
            throw new IllegalArgumentException("expected an option such as --module, not "
                    + Spelling.quote(given.words().get(0)));
        }
        Optional<Path> config = given.value(Arguments.CONFIG).map(ValueType::toPath);
        Settings settings = given.layOver(config.isPresent() ? read(config.get()) : load());
        settings.values().checkDisplay();
        return settings;
    }

    /**
     * Sets a key to a value, as its option would. {@code pins} adds to the pins that are already set; {@code ambient} and
     * {@code sensor} replace each other.
     */
    public Settings with(String key, String value) {
        return new Settings(values().withOption(Setting.named(key), Objects.requireNonNull(value, "value")), file);
    }

    /**
     * Chooses one of several displays: the file's table {@code [display.NAME]} is laid over its top-level keys. To start a
     * table that {@link #save} is to add, use {@code with("display", name)} and set its {@code module}.
     *
     * @throws IllegalArgumentException if there is no such table; the message lists those that there are
     */
    public Settings display(String name) {
        Settings chosen = Setting.DISPLAY.parse(this, name);
        chosen.values().checkDisplay();
        return chosen;
    }

    /** Returns the names of the file's {@code [display.NAME]} tables, in its order and in lower case. */
    public List<String> displays() {
        return values().displays();
    }

    /** Puts a key back to its default. */
    public Settings without(String key) {
        return new Settings(values().without(Setting.named(key)), file);
    }

    /** Returns a key's value, if it is set. */
    public Optional<String> get(String key) {
        return values().text(Setting.named(key));
    }

    /** Returns the file that these were read from, if any. */
    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** Returns whether the backend is the simulator. */
    public boolean isSimulated() {
        return values().isSimulated();
    }

    /** Returns the module, with whatever these settings change about it. Only the simulator has a default one. */
    public LcdModule module() {
        return values().module();
    }

    /** Returns the wiring. */
    public Wiring wiring() {
        return values().wiring();
    }

    /**
     * Writes what is set into a file, which is made if need be. The file's other keys, its comments and its layout stay.
     * Where a {@linkplain #display display} is chosen, only its table changes. After a crash or a power cut the file is either the old file or the new one.
     *
     * @throws IOException if it cannot be written, or already holds a mistake; it is unchanged then
     */
    public void save(Path file) throws IOException {
        SettingsFile.save(file, this::values);
    }

    SettingValues values() {
        return SettingValues.of(this);
    }

    /** Returns the settings as options. */
    @Override
    public String toString() {
        return values().toString();
    }
}
