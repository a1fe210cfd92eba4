package org.lcm4j.cli.command.call;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lcm4j.LcdBuilder;
import org.lcm4j.Lcm;
import org.lcm4j.Settings;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Clock;
import org.lcm4j.cli.command.io.NativeText;
import org.lcm4j.cli.command.io.Terminal;
import org.lcm4j.internal.OutputFiles;
import org.lcm4j.internal.Spelling;
import org.lcm4j.internal.Steps;
import org.lcm4j.internal.locate.DisplayLocator;
import org.lcm4j.internal.session.Session;
import org.lcm4j.internal.settings.Arguments;
import org.lcm4j.internal.settings.Setting;
import org.lcm4j.internal.settings.SettingValues;
import org.lcm4j.internal.settings.SettingsPlaces;

/** One run of a command: what was typed, the settings, and the way to the display. It closes what it hands out. */
public final class Invocation implements Closeable {
    private static final String SNAPSHOT = "--" + Setting.SNAPSHOT;

    private final Arguments arguments;
    private final Terminal terminal;
    private final Function<Settings, LcdBuilder<?, ?>> builders;
    private final Deque<Closeable> resources = new ArrayDeque<>();
    private @Nullable Settings settings;
    private @Nullable Session served;
    private final Set<String> warned = ConcurrentHashMap.newKeySet();
    private boolean isOutputForScripts;
    private volatile List<String> aboutSettings = List.of();
    private int status;
    private boolean closed;
    private final CountDownLatch stop = new CountDownLatch(1);
    private volatile boolean service;

    /** Takes the way from settings to a builder on real pins, which a test points at a simulator. */
    public Invocation(Arguments arguments, Terminal terminal, Function<Settings, LcdBuilder<?, ?>> builders) {
        this.builders = builders;
        this.arguments = arguments;
        this.terminal = terminal;
    }

    /** Returns a run inside a server, on its display. It reads no settings and no file. */
    public static Invocation within(Session served, Settings settings, Arguments arguments, Terminal terminal) {
        Invocation call = new Invocation(arguments, terminal, Lcm::of);
        call.served = served;
        call.settings = settings;
        return call;
    }

    /** Waits for a time, unless it runs inside a server, where a request is waiting for its answer. */
    public void pause(Clock clock, Duration time) {
        if (served == null) {
            clock.sleepUntil(clock.nanos() + time.toNanos());
        }
    }

    /** Returns the words that are neither the command nor options. */
    public List<String> arguments() {
        return arguments.words();
    }

    /** Returns whether a switch was given. */
    public boolean has(Option flag) {
        return arguments.has(flag.name());
    }

    /** Returns an option's value; the last, if it was given several times. */
    public Optional<String> value(Option option) {
        return arguments.value(option.name());
    }

    /** Returns the constant that an option names. */
    public <E extends Enum<E>> Optional<E> choice(Option option, E[] constants) {
        return value(option).map(word -> OptionValues.choice(option.name(), word, constants));
    }

    /** Returns the file with this name, whatever the locale. */
    public Path path(String name) {
        if (served != null) {
            throw new IllegalArgumentException(
                    "a request may name no file, and no font but small, large or digits; give - for its input or output, not "
                            + Spelling.quote(name));
        }
        return NativeText.path(name);
    }

    /** Returns the standard streams. */
    public Terminal terminal() {
        return terminal;
    }

    /** Prints what the command was run for, and fails if that was lost, as on a full disk. */
    public void print(String result) throws IOException {
        print(result.getBytes(StandardCharsets.UTF_8));
    }

    /** As {@link #print(String)}, for a file's bytes. */
    public void print(byte[] result) throws IOException {
        terminal.out().write(result);
        if (terminal.out().checkError()) {
            throw new IOException("cannot write to standard output; check that it is open, and that its disk has room");
        }
    }

    /** Returns standard input for a picture, which nobody can type. */
    public InputStream pipedPicture() {
        if (terminal.isKeyboard()) {
            throw new IllegalArgumentException("standard input is a terminal; pipe a picture in, or name its file");
        }
        return terminal.in();
    }

    /** Says one line on standard error, and carries on. Only a service says the same thing twice. */
    public void warn(String message) {
        if (!aboutSettings.contains(message) && (service || warned.add(message))) {
            terminal.warn(message);
        }
    }

    /** Returns the settings file's values with the options over them. */
    public Settings settings() throws IOException {
        if (settings == null) {
            Settings read = withOptions(fromFile());
            SettingValues.of(read).checkDisplay();
            settings = read;
            aboutSettings = SettingValues.of(read).warnings();
            aboutSettings.forEach(terminal::warn);
        }
        return settings;
    }

    private Settings fromFile() throws IOException {
        Optional<String> named = arguments.value(Arguments.CONFIG);
        return named.isPresent() ? Settings.read(path(named.get())) : Settings.load();
    }

    private Path settingsFile() {
        SettingsPlaces places = SettingsPlaces.ofThisProcess();
        return arguments
                .value(Arguments.CONFIG)
                .map(this::path)
                .or(places::find)
                .orElseGet(places::personal);
    }

    /** Returns the file to save settings in, which need not exist: the one in use, or else the user's own. */
    public Path writableSettingsFile() throws IOException {
        return OutputFiles.checkReplaceable(settingsFile(), "a file of your own with --config");
    }

    /** As {@link #settings}, for a command that makes the settings file, or its display's table, if it is missing. */
    public Settings settingsToSave() throws IOException {
        return withOptions(Files.exists(settingsFile()) ? fromFile() : Settings.defaults());
    }

    private Settings withOptions(Settings fromFile) {
        return arguments.layOver(fromFile, Setting.SNAPSHOT);
    }

    /** Returns where the simulator's glass is to be saved. Unlike a setting, the option takes any name in any locale. */
    public Optional<Path> snapshot(Settings settings) {
        Optional<String> option = arguments.value(SNAPSHOT);
        if (option.isPresent() && !settings.isSimulated()) {
            throw new IllegalArgumentException(
                    "--snapshot needs the simulator; add --sim, or take a 'screenshot' of a server");
        }
        return option.map(this::path).or(() -> Setting.SNAPSHOT.in(settings)).map(OutputFiles::checkSnapshot);
    }

    /** Returns the display that the settings name, checked but not yet touched. */
    public ChosenDisplay display() throws IOException {
        return display(settings());
    }

    /** Returns the display that other settings name. It may be closed early, to open another. */
    public ChosenDisplay display(Settings chosen) throws IOException {
        return closeAtEnd(served(chosen).orElseGet(() -> ChosenDisplay.unserved(this, chosen)));
    }

    /** Returns the display for what only its server can do, and fails with this reason if it has none. */
    public ChosenDisplay servedDisplay(String reason) throws IOException {
        return servedDisplay()
                .orElseThrow(() -> new HardwareException(
                        "no server is running for this display, and " + reason + "; start 'lcmctl serve'"));
    }

    /** Returns the display if it has a server. */
    public Optional<ChosenDisplay> servedDisplay() throws IOException {
        Optional<ChosenDisplay> found = served(settings());
        return found.isPresent() ? Optional.of(closeAtEnd(found.get())) : found;
    }

    /** Returns the display for a dialog, which opens it under one set of settings after another. */
    public ChosenDisplay dialogDisplay(Settings chosen) throws IOException {
        return chosen.isSimulated() ? closeAtEnd(ChosenDisplay.unserved(this, chosen)) : display(chosen);
    }

    private Optional<ChosenDisplay> served(Settings chosen) {
        return served == null
                ? ChosenDisplay.served(this, chosen)
                : Optional.of(ChosenDisplay.borrowed(this, chosen, served));
    }

    public DisplayLocator locator(Settings chosen) {
        return new DisplayLocator(chosen, this::warn).forCommand();
    }

    /** Returns where a simulator's glass is printed. */
    PrintStream glassOutput() {
        return isOutputForScripts && !terminal.isScreen() ? terminal.err() : terminal.out();
    }

    /** Returns the builder of a display on real pins. */
    public LcdBuilder<?, ?> builder(Settings chosen) {
        return builders.apply(chosen);
    }

    /** Has something closed when the command ends or a signal ends it, the latest first. */
    public synchronized <T extends Closeable> T closeAtEnd(T resource) throws IOException {
        if (closed) {
            resource.close();
            throw new IllegalStateException("the command has been stopped");
        }
        resources.push(resource);
        return resource;
    }

    /** Keeps a simulator's glass out of a standard output that a script reads. Call it before asking for the display. */
    public void reserveOutput() {
        isOutputForScripts = true;
    }

    /** Has the command end with a status other than 0, and no message. */
    public void exitWith(int exitStatus) {
        status = exitStatus;
    }

    /** Returns the exit status of a command that did not fail. */
    public int status() {
        return status;
    }

    /** Has a signal count as the command's regular end, with status 0. */
    public synchronized void becomeService() {
        service = true;
    }

    /** Waits for a signal. */
    public void awaitStop() {
        try {
            stop.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Ends {@link #awaitStop} without a signal. */
    public void endWait() {
        stop.countDown();
    }

    /** Returns whether a signal is the regular end. */
    public boolean isService() {
        return service;
    }

    @Override
    public synchronized void close() throws IOException {
        closed = true;
        endWait();
        List<Runnable> steps = new ArrayList<>();
        while (!resources.isEmpty()) {
            Closeable latest = resources.pop();
            steps.add(() -> close(latest));
        }
        try {
            Steps.runAll(steps.toArray(new Runnable[0]));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static void close(Closeable resource) {
        try {
            resource.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
