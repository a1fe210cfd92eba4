package org.lcm4j.internal.locate;

import java.io.IOException;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lcm4j.LcdBuilder;
import org.lcm4j.Lcm;
import org.lcm4j.Settings;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.internal.text.UserFiles;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.internal.Steps;
import org.lcm4j.internal.Warnings;
import org.lcm4j.internal.claim.LockFiles;
import org.lcm4j.internal.claim.PollingWait;
import org.lcm4j.internal.claim.ProgramClaim;
import org.lcm4j.internal.claim.RuntimePaths;
import org.lcm4j.internal.claim.UnixSockets;
import org.lcm4j.internal.keys.KeyHub;
import org.lcm4j.internal.lcd.OpenOptions;
import org.lcm4j.internal.session.Change;
import org.lcm4j.internal.session.LocalSession;
import org.lcm4j.internal.session.Session;
import org.lcm4j.internal.session.SessionLcd;
import org.lcm4j.internal.session.StateStore;
import org.lcm4j.internal.settings.Setting;
import org.lcm4j.internal.settings.SettingValues;
import org.lcm4j.internal.socket.Greeting;
import org.lcm4j.internal.socket.ServerLink;
import org.lcm4j.internal.socket.SocketSession;

/**
 * Finds who owns the display that settings name: a running server, or else the caller, once every other command has
 * finished with it. A display is known by what it is wired to. Simulated and real ones never meet.
 */
public final class DisplayLocator {
    private final Settings settings;
    private final RuntimePaths paths;
    private final Consumer<String> warnings;
    private final String kind;
    private final Optional<Path> socket;

    private boolean isForCommand;

    public DisplayLocator(Settings settings, Consumer<String> warnings) {
        this(settings, RuntimePaths.standard(), warnings);
    }

    public DisplayLocator(Settings settings, RuntimePaths paths, Consumer<String> warnings) {
        this.settings = settings;
        this.paths = paths;
        this.warnings = warnings;
        kind = settings.isSimulated() ? RuntimePaths.SIMULATED : RuntimePaths.REAL;
        socket = Setting.SOCKET.in(settings).map(Path::toAbsolutePath);
    }

    /** Has its sessions be a command's: over in a moment, and with whole pictures that wait for another's animation. */
    public DisplayLocator forCommand() {
        isForCommand = true;
        return this;
    }

    /** Opens the display for an application: its server's, or else the pins, which are claimed until it is closed. */
    public static Session connect(Settings settings) {
        DisplayLocator locator = new DisplayLocator(settings, Warnings::log);
        Optional<SocketSession> server = locator.server();
        if (server.isPresent()) {
            return locator.introduce(server.get());
        }
        LcdBuilder<?, ?> builder = Lcm.of(settings);
        return settings.isSimulated() ? SessionLcd.sessionOf(builder.open()) : locator.open(Lcm::of);
    }

    /** Returns the display's name, such as {@code real-spi0-0}. */
    public String name() {
        return kind + RuntimePaths.nameOf(settings.wiring());
    }

    /** Returns whether two wirings share the one connection that a display is known by. */
    public static boolean isSameConnection(Wiring one, Wiring other) {
        return RuntimePaths.nameOf(one).equals(RuntimePaths.nameOf(other));
    }

    /**
     * Connects to the display's server, if it has one, and waits for no command. Where no module is named, any one will do.
     *
     * @throws IllegalArgumentException if there are several, or the server drives another module
     */
    public Optional<SocketSession> server() {
        boolean isNamed = Setting.MODULE.isSet(settings);
        List<ServerLink> found = links(isNamed ? name() + "." : kind);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        ServerLink first = found.get(0);
        Optional<String> misfit = isNamed
                ? misfit(first)
                : Optional.of(found)
                        .filter(all -> all.size() > 1)
                        .map(all -> "there are servers for " + all.size() + " displays, "
                                + all.stream().map(ServerLink::greeting).toList()
                                + "; say which with --display, with --module and its wiring, or with --socket");
        found.stream()
                .skip(misfit.isPresent() ? 0 : 1)
                .forEach(link -> link.channel().close());
        // Two simulated modules can be on the same pins.
        if (misfit.isPresent() && !(isNamed && settings.isSimulated() && socket.isEmpty())) {
            throw new IllegalArgumentException(misfit.get());
        }
        if (misfit.isPresent()) {
            return Optional.empty();
        }
        SocketSession server = follow(first.greeting(), Optional.empty()).connect(Optional.of(first));
        if (isForCommand) {
            server.takeTurns();
        }
        return Optional.of(server);
    }

    private Optional<String> misfit(ServerLink server) {
        Greeting greeting = server.greeting();
        String drives = "the server at " + UserFiles.name(server.socket()) + " drives ";
        if (kind.equals(RuntimePaths.REAL) && !greeting.display().equals(name())) {
            return Optional.of(drives + greeting + ", not " + name().substring(kind.length())
                    + "; give the server's wiring, or another --socket");
        }
        LcdModule module = settings.module();
        boolean isOtherSize = module instanceof CharacterModule cells
                && (cells.columns() != greeting.shape().width()
                        || cells.rows() != greeting.shape().height());
        if (!module.id().equals(greeting.moduleId()) || isOtherSize) {
            return Optional.of(drives + greeting.moduleId() + ", not "
                    + (module.id().equals(greeting.moduleId()) ? "one of this size" : module.id())
                    + "; name the same module, or restart the server with the new one");
        }
        return Optional.empty();
    }

    /** Returns a session with no server yet, which takes any that comes for this display and module. */
    SocketSession follow(Greeting expected, Optional<KeyHub> keys) {
        return new SocketSession(
                expected,
                keys,
                () -> {
                    List<ServerLink> found = links(expected.display() + ".");
                    Optional<ServerLink> same = found.stream()
                            .filter(link -> link.greeting().display().equals(expected.display())
                                    && link.greeting().moduleId().equals(expected.moduleId()))
                            .findFirst();
                    found.stream()
                            .filter(link -> !same.equals(Optional.of(link)))
                            .forEach(link -> link.channel().close());
                    return same;
                },
                warnings);
    }

    /** Passes on the server's warnings, and has it obey a trim that was given as an option. */
    public SocketSession introduce(SocketSession server) {
        server.greeting().warnings().forEach(server::warn);
        try {
            if (Setting.TRIM.isOption(settings) && server.module().isTrimmable()) {
                server.change(new Change.Trim(Setting.TRIM.in(settings).orElseThrow()));
            }
            return server;
        } catch (RuntimeException e) {
            throw Steps.after(e, server::close);
        }
    }

    /**
     * Waits, for as long as it takes, until the display has a server or is free, and returns a session on either.
     *
     * @param builders is {@link Lcm#of(Settings)} outside tests
     * @throws HardwareException if it has a server that this user cannot reach
     */
    public Session open(Function<Settings, LcdBuilder<?, ?>> builders) {
        return open(builders, (local, lock) -> local);
    }

    /** As {@link #open}, but a session on the pins gives them up to a server that starts, and goes on through that. */
    public Session openUntilServed(Function<Settings, LcdBuilder<?, ?>> builders) {
        return open(builders, (local, lock) -> new YieldingSession(local, lock, this));
    }

    private Session open(
            Function<Settings, LcdBuilder<?, ?>> builders, BiFunction<LocalSession, LockFiles, Session> owning) {
        LockFiles lock = lock(name());
        try {
            for (PollingWait wait = new PollingWait(warnings); ; wait.pause()) {
                boolean listened = lock.isHeld(LockFiles.Role.LISTENER);
                Optional<SocketSession> server = server();
                if (server.isPresent()) {
                    lock.close();
                    return introduce(server.get());
                }
                if (!lock.isComplete()
                        && kind.equals(RuntimePaths.REAL)
                        && !sockets(name() + ".").isEmpty()) {
                    throw outOfReach();
                }
                if (!lock.isHeld(LockFiles.Role.SERVER) && lock.tryTake(LockFiles.Role.OWNER)) {
                    return owning.apply(openOnPins(options(builders), lock), lock);
                }
                ProgramClaim.refuseIfHeld(lock);
                if (listened && lock.isHeld(LockFiles.Role.LISTENER)) {
                    throw outOfReach();
                }
                if (lock.isOwnedByThisThread() && !lock.isHeld(LockFiles.Role.SERVER)) {
                    throw new HardwareException(
                            "this program has the display open already; use that one, or close it first");
                }
            }
        } catch (RuntimeException e) {
            throw Steps.after(e, lock::close);
        }
    }

    /** Ends the messages of a command that has the pins, if one has. */
    public void dismissWithoutServer() {
        try (LockFiles lock = lock(name())) {
            ProgramClaim.refuseIfHeld(lock);
            if (lock.isHeld(LockFiles.Role.OWNER) && lock.takeOnceFree(LockFiles.Role.DISMISSER)) {
                Clock.system().sleepUntil(Clock.system().nanos() + 3 * YieldingSession.PERIOD.toNanos());
            }
        }
    }

    private LocalSession openOnPins(OpenOptions options, LockFiles lock) {
        StateStore store = new StateStore(lock, options);
        LocalSession session = LocalSession.open(
                options, Setting.TRIM.isOption(settings) ? store.state().withTrim(null) : store.state(), store);
        session.afterClose(lock::close);
        return session;
    }

    /** Returns the choices for opening the pins under this display's lock. */
    OpenOptions options(Function<Settings, LcdBuilder<?, ?>> builders) {
        // Without /RES the driver resets by command, where a pulse would wipe another display of the file.
        OpenOptions options =
                OpenOptions.of(builders.apply(sharesReset() ? Setting.PINS.parse(settings, "reset=none") : settings));
        options.isClaimed = !settings.isSimulated();
        options.isForCommand = isForCommand;
        options.warnings = warnings;
        return options;
    }

    private boolean sharesReset() {
        Optional<Pin> reset = settings.wiring().pin(Signal.RESET);
        for (Wiring other : reset.isPresent() ? SettingValues.of(settings).wiringsOfFile() : List.<Wiring>of()) {
            String name = kind + RuntimePaths.nameOf(other);
            if (other.pin(Signal.RESET).equals(reset) && !name.equals(name())) {
                try (LockFiles lock = lock(name)) {
                    if (StateStore.isRunning(lock)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /**
     * Claims the display for a server. Waits for a command that is under way.
     *
     * @throws HardwareException if it has a server already
     */
    public ServerClaim claimToServe() {
        LockFiles lock = lock(name());
        try {
            for (ServerLink running : links(name() + ".")) {
                running.channel().close();
                throw new HardwareException("a server is already running for " + running.greeting() + " at "
                        + UserFiles.name(running.socket()) + "; stop it first, or use it by running any other command");
            }
            if (!lock.takeOnceFree(LockFiles.Role.SERVER)) {
                throw new HardwareException("a server is already running for this display (it holds "
                        + UserFiles.name(lock.path()) + "); stop it first");
            }
            for (PollingWait wait = new PollingWait(warnings); !lock.tryTake(LockFiles.Role.OWNER); wait.pause()) {
                ProgramClaim.refuseIfHeld(lock);
            }
            return new ServerClaim(lock, this::listen, warnings);
        } catch (RuntimeException e) {
            throw Steps.after(e, lock::close);
        }
    }

    private ServerSocketChannel listen() {
        Path path = socket.orElseGet(() -> paths.newSocket(name()));
        try {
            ServerSocketChannel listener = UnixSockets.listen(path);
            paths.share(path, name());
            return listener;
        } catch (IOException e) {
            throw new IllegalArgumentException(
                    "cannot listen at " + UserFiles.name(path) + ": " + e.getMessage()
                            + "; give --socket a short path in a directory that you can write",
                    e);
        }
    }

    private List<Path> sockets(String start) {
        return socket.isEmpty()
                ? paths.sockets(start)
                : socket.filter(Files::exists).stream().toList();
    }

    private List<ServerLink> links(String start) {
        Map<String, String> options = new LinkedHashMap<>();
        for (Setting<?> setting : Setting.all()) {
            if (setting.isOption(settings)) {
                options.put(setting.toString(), setting.text(settings).orElse(""));
            }
        }
        List<ServerLink> found = new ArrayList<>();
        try {
            for (Path path : sockets(start)) {
                ServerLink.open(path, options).ifPresent(link -> {
                    if (link.greeting().display().startsWith(kind)) {
                        found.add(link);
                    } else {
                        link.channel().close();
                    }
                });
            }
            return found;
        } catch (RuntimeException e) {
            throw Steps.after(e, () -> found.forEach(link -> link.channel().close()));
        }
    }

    private LockFiles lock(String display) {
        return socket.isPresent() && settings.isSimulated()
                ? paths.lockBeside(socket.get(), display)
                : paths.lock(display);
    }

    private static HardwareException outOfReach() {
        return new HardwareException(
                "a server owns this display, but its socket is out of reach; join the server's group, or name its socket with --socket");
    }
}
