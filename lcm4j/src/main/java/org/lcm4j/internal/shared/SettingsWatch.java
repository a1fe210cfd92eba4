package org.lcm4j.internal.shared;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.Settings;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.Volts;
import org.lcm4j.api.board.Clock;
import org.lcm4j.internal.Warnings;
import org.lcm4j.internal.settings.ModuleSettings;
import org.lcm4j.internal.settings.Setting;
import org.lcm4j.internal.settings.SettingValues;
import org.lcm4j.internal.settings.SettingsPlaces;

/** Compares a running server's settings with its file and its clients' options. It obeys a trim, and warns of the rest. */
public final class SettingsWatch implements AutoCloseable {
    private static final Duration PERIOD = Duration.ofSeconds(2);

    /** Options that choose the server, concern only the command, or are obeyed. */
    private static final Set<Setting<?>> NOT_COMPARED =
            Set.of(Setting.MODULE, Setting.BACKEND, Setting.DISPLAY, Setting.SOCKET, Setting.SNAPSHOT, Setting.TRIM);

    /** Keys whose change in the file needs no restart. */
    private static final Set<Setting<?>> FOLLOWED =
            Set.of(Setting.TRIM, Setting.HELLO, Setting.GOODBYE, Setting.ON_EXIT);

    /** How rotate, mirror and inverse are written when they do nothing. */
    private static final Set<String> DEFAULTS = Set.of("0", "none", "false");

    private final Settings started;
    private final Lcd lcd;
    private final Consumer<String> warnings;
    private final Clock.Repetition timer;
    private volatile Settings current;
    private Optional<Volts> trimInFile = Optional.empty();
    private String version;
    private Optional<String> problem = Optional.empty();

    SettingsWatch(Settings started, Lcd lcd, Consumer<String> warnings) {
        this.started = started;
        this.lcd = lcd;
        this.warnings = warnings;
        current = started;
        version = versionOf(file());
        if (Setting.TRIM.isOption(started)) {
            Warnings.survive("reading the settings", () -> trimInFile = Setting.TRIM.in(readFile()));
        }
        timer = Clock.system().every(PERIOD, this::followFile);
    }

    /** Returns a line that differs once a file has been edited, replaced or made. */
    public static String versionOf(Optional<Path> file) {
        try {
            return file.isEmpty()
                    ? ""
                    : new TreeMap<>(Files.readAttributes(file.get(), "size,lastModifiedTime,fileKey")).toString();
        } catch (IOException gone) {
            return "";
        }
    }

    /** Returns the server's options over the file as it was last read. */
    public Settings current() {
        return current;
    }

    /** Returns the warnings for a command with these options, having obeyed its trim. */
    public List<String> check(Map<String, String> options) {
        List<String> lines = new ArrayList<>(followFile().stream().toList());
        List<String> ignored = new ArrayList<>();
        options.forEach((name, text) -> {
            Setting<?> setting = Setting.named(name);
            if (setting.equals(Setting.TRIM) && lcd instanceof GraphicLcd graphic) {
                Setting.TRIM.in(setting.parse(started, text)).ifPresent(graphic::setTrim);
            } else if (!NOT_COMPARED.contains(setting) && differs(setting, text)) {
                ignored.add("--" + name);
            }
        });
        if (!ignored.isEmpty()) {
            lines.add(
                    String.join(" and ", ignored) + (ignored.size() == 1 ? " has" : " have")
                            + " no effect, since a server has this display and keeps to its own settings; change those and restart it");
        }
        return lines;
    }

    private boolean differs(Setting<?> setting, String text) {
        Optional<String> own = setting.text(started);
        if (own.isPresent()
                ? own.get().equals(text)
                : setting.topic() == Setting.Topic.PICTURE && DEFAULTS.contains(text)) {
            return false;
        }
        // The default bus or pin, named outright, is no difference.
        if (!Set.<Setting<?>>of(Setting.BUS, Setting.SPI, Setting.I2C, Setting.PINS)
                .contains(setting)) {
            return true;
        }
        try {
            String asked = setting.parse(started, text).wiring().toString();
            return !asked.equals(started.wiring().toString());
        } catch (IllegalArgumentException doesNotFit) {
            return true;
        }
    }

    private Optional<Path> file() {
        return started.file().or(() -> SettingsPlaces.ofThisProcess().find());
    }

    private Settings readFile() {
        try {
            Optional<Path> file = file();
            Settings read = file.isPresent() ? Settings.read(file.get()) : Settings.defaults();
            return Setting.DISPLAY
                    .in(started)
                    .map(name -> Setting.DISPLAY.set(read, name))
                    .orElse(read);
        } catch (IOException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    /** Returns what is wrong, for as long as the file says something that the server does not do. */
    synchronized Optional<String> followFile() {
        String now = versionOf(file());
        if (!now.equals(version)) {
            version = now;
            try {
                problem = obey(readFile());
            } catch (IllegalArgumentException | IllegalStateException | HardwareException e) {
                problem = Optional.of("the server keeps its earlier settings: " + e.getMessage());
            }
            problem.ifPresent(warnings);
        }
        return problem;
    }

    private Optional<String> obey(Settings file) {
        Optional<Volts> trim = Setting.TRIM.in(file);
        Settings next = file;
        for (Setting<?> setting : Setting.all()) {
            if (setting.isOption(started) && setting.isSet(started)) {
                next = setting.parse(next, setting.text(started).orElseThrow());
            }
        }
        if (lcd instanceof GraphicLcd graphic && !(Setting.TRIM.isOption(started) && trim.equals(trimInFile))) {
            graphic.setTrim(ModuleSettings.trim(SettingValues.of(Setting.TRIM.isOption(started) ? file : next)));
        }
        trimInFile = trim;
        current = next;
        List<String> stale = Setting.all().stream()
                .filter(setting ->
                        !FOLLOWED.contains(setting) && !setting.text(current).equals(setting.text(started)))
                .map(Setting::toString)
                .toList();
        return stale.isEmpty()
                ? Optional.empty()
                : Optional.of("the settings file has changed (" + String.join(", ", stale)
                        + ") since the server started; restart the server to apply that");
    }

    @Override
    public void close() {
        timer.cancel();
    }
}
