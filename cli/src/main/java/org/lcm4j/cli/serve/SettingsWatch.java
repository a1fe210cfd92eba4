package org.lcm4j.cli.serve;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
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
import java.util.stream.Stream;
import org.lcm4j.Lcm;
import org.lcm4j.Settings;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Clock;
import org.lcm4j.internal.Warnings;
import org.lcm4j.internal.locate.DisplayLocator;
import org.lcm4j.internal.page.PageFile;
import org.lcm4j.internal.session.Change;
import org.lcm4j.internal.session.LocalSession;
import org.lcm4j.internal.settings.Setting;
import org.lcm4j.internal.settings.SettingValues;
import org.lcm4j.internal.settings.SettingsPlaces;
import org.lcm4j.internal.socket.Greeting;

/** Keeps a running server to its settings file, and tells commands which of their options it does not obey. */
final class SettingsWatch implements Closeable {
    private static final Duration PERIOD = Duration.ofSeconds(2);

    /** Options that choose the server, concern only the command, or are obeyed. */
    private static final Set<Setting<?>> NOT_COMPARED =
            Set.of(Setting.MODULE, Setting.BACKEND, Setting.DISPLAY, Setting.SOCKET, Setting.SNAPSHOT, Setting.TRIM);

    /** Keys whose change does not concern the hardware. */
    private static final Set<Setting<?>> WITHOUT_REOPENING =
            Set.of(Setting.TRIM, Setting.HELLO, Setting.GOODBYE, Setting.ON_EXIT, Setting.SNAPSHOT, Setting.PAGES);

    /** Keys that say where the server is reached. */
    private static final Set<Setting<?>> OF_THE_PORTS =
            Set.of(Setting.SOCKET, Setting.LCDPROC, Setting.LCDPROC_ENCODING, Setting.HTTP, Setting.HTTP_TOKEN_FILE);

    /** How rotate, mirror and inverse are written when they do nothing. */
    private static final Set<String> DEFAULTS = Set.of("0", "none", "false");

    private final Settings started;
    private final String display;
    private final LocalSession session;
    private final Consumer<Settings> reopen;
    private final Consumer<PageFile> pages;
    private final Consumer<String> warnings;
    private final Clock.Repetition timer;
    private volatile Settings current;
    private Optional<String> trimInFile = Optional.empty();
    private boolean isTrimAnOption;
    private String version;
    private Optional<String> unapplied = Optional.empty();

    /** Takes what opens the display again under other settings, and what shows other pages. */
    SettingsWatch(
            Settings started,
            String display,
            LocalSession session,
            Consumer<Settings> reopen,
            Consumer<PageFile> pages,
            Consumer<String> warnings) {
        this.pages = pages;
        this.started = started;
        this.display = display;
        this.session = session;
        this.reopen = reopen;
        this.warnings = warnings;
        current = started;
        isTrimAnOption = Setting.TRIM.isOption(started);
        version = version();
        Warnings.survive("reading the settings", () -> trimInFile = Setting.TRIM.text(readFile()));
        timer = Clock.system().every(PERIOD, this::followFile);
    }

    /** Returns the server's options over the file as it was last applied. */
    Settings current() {
        return current;
    }

    /** Returns the greeting for a command with these options. */
    synchronized Greeting greeting(Map<String, String> options) {
        followFile();
        List<String> lines = new ArrayList<>(unapplied.stream().toList());
        List<String> ignored = options.keySet().stream()
                .filter(name -> !NOT_COMPARED.contains(Setting.named(name))
                        && differs(Setting.named(name), String.valueOf(options.get(name))))
                .map(name -> "--" + name)
                .toList();
        if (!ignored.isEmpty()) {
            lines.add(String.join(" and ", ignored) + (ignored.size() == 1 ? " has" : " have")
                    + " no effect, since a server has this display and keeps to its own settings; change those");
        }
        return Greeting.of(display, current, session, lines);
    }

    private boolean differs(Setting<?> setting, String text) {
        Optional<String> own = setting.text(current);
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
            return !setting.parse(current, text)
                    .wiring()
                    .toString()
                    .equals(current.wiring().toString());
        } catch (IllegalArgumentException doesNotFit) {
            return true;
        }
    }

    private Optional<Path> file() {
        return started.file().or(() -> SettingsPlaces.ofThisProcess().find());
    }

    /** Returns a line that differs once the file has been edited, replaced, made, or given other permissions. */
    private String version() {
        try {
            return file().isEmpty()
                    ? ""
                    : new TreeMap<>(Files.readAttributes(file().get(), "unix:size,ctime,fileKey")).toString();
        } catch (IOException gone) {
            return "";
        }
    }

    private Settings readFile() {
        try {
            Settings read = file().isPresent() ? Settings.read(file().get()) : Settings.defaults();
            return Setting.DISPLAY.in(started).map(read::display).orElse(read);
        } catch (IOException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    /** Applies the file if it has changed. One with a mistake changes nothing, and is reported once. */
    synchronized void followFile() {
        String now = version();
        if (!now.equals(version)) {
            version = now;
            try {
                apply(readFile());
                unapplied.ifPresent(warnings);
            } catch (IOException
                    | IllegalArgumentException
                    | IllegalStateException
                    | UncheckedIOException
                    | HardwareException e) {
                warnings.accept("the server keeps its earlier settings: " + e.getMessage());
            }
        }
    }

    private void apply(Settings file) throws IOException {
        boolean isTrimEdited = !Setting.TRIM.text(file).equals(trimInFile);
        Settings next = file;
        for (Setting<?> setting : Setting.all()) {
            if (setting.isOption(started) && (setting != Setting.TRIM || (isTrimAnOption && !isTrimEdited))) {
                next = setting.parse(next, setting.text(started).orElseThrow());
            }
        }
        // Refuses settings that do not fit together.
        Lcm.of(next);
        PageFile pageFile = PageFile.of(next);
        if (isAnotherDisplay(next)) {
            unapplied = Optional.of(
                    "the settings file now names another module or connection; restart the server to apply that");
            return;
        }
        if (changed(current, next).anyMatch(key -> !WITHOUT_REOPENING.contains(key) && !OF_THE_PORTS.contains(key))) {
            reopen.accept(next);
        }
        if (isTrimEdited && session.module().isTrimmable()) {
            session.change(new Change.SavedTrim(SettingValues.of(next).trim()));
        }
        pages.accept(pageFile);
        current = next;
        trimInFile = Setting.TRIM.text(file);
        isTrimAnOption &= !isTrimEdited;
        unapplied = changed(started, next)
                .filter(OF_THE_PORTS::contains)
                .findFirst()
                .map(key -> "the settings file has changed (" + key
                        + ") since the server started; restart the server to apply that");
    }

    private boolean isAnotherDisplay(Settings next) {
        return !next.module().id().equals(started.module().id())
                || next.isSimulated() != started.isSimulated()
                || !DisplayLocator.isSameConnection(next.wiring(), started.wiring())
                // Nobody can move a running simulator's wires.
                || (next.isSimulated()
                        && !next.wiring().pins().equals(started.wiring().pins()));
    }

    private static Stream<Setting<?>> changed(Settings before, Settings after) {
        return Setting.all().stream().filter(setting -> !setting.text(before).equals(setting.text(after)));
    }

    @Override
    public synchronized void close() {
        timer.cancel();
    }
}
