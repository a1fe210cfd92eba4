package org.lcm4j.internal.locate;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.internal.text.UserFiles;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.internal.claim.LockFiles;
import org.lcm4j.internal.claim.PollingWait;
import org.lcm4j.internal.claim.RuntimePaths;
import org.lcm4j.internal.claim.UnixSockets;
import org.lcm4j.internal.socket.Connection;
import org.lcm4j.internal.socket.RemoteLcd;

/**
 * Finds who owns a display: a running server, or else the caller, once every other command has finished with it. A
 * display is known by what it is wired to. Simulated and real ones never meet. Not thread-safe.
 */
public final class DisplayLocator {

    private static final long PATIENCE_NANOS = 2_000_000_000L;

    private final String kind;
    private RuntimePaths paths = RuntimePaths.standard();
    private @Nullable Path socket;
    private @Nullable Consumer<String> notices;

    private DisplayLocator(String kind) {
        this.kind = kind;
    }

    /** Looks among displays on real pins. */
    public static DisplayLocator real() {
        return new DisplayLocator(RuntimePaths.REAL);
    }

    /** Looks among simulated displays. */
    public static DisplayLocator simulated() {
        return new DisplayLocator(RuntimePaths.SIMULATED);
    }

    /** Uses this socket and no other. A simulated display is then known by it, whatever its wiring. */
    public DisplayLocator socket(Path socket) {
        this.socket = socket.toAbsolutePath();
        return this;
    }

    /** Keeps locks and sockets in this directory, as {@code LCMCTL_RUNTIME_DIR} does, apart from everyone else's. */
    public DisplayLocator directory(Path directory) {
        paths = RuntimePaths.in(directory);
        return this;
    }

    /** Receives one line when another command has kept this one waiting for a while. */
    public DisplayLocator onWait(Consumer<String> notices) {
        this.notices = notices;
        return this;
    }

    /**
     * For a command that names no display: connects to the one server of this kind, if one is running. Close it after use.
     *
     * @throws IllegalArgumentException if there are several
     */
    public Optional<RemoteLcd> onlyServer() {
        List<Connection> found = servers(kind);
        if (found.size() > 1) {
            found.forEach(Connection::close);
            throw new IllegalArgumentException("there are servers for " + found.size() + " displays, " + found
                    + "; say which with --display, with --module and its wiring, or with --socket");
        }
        return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0).display(null));
    }

    /**
     * Connects to this display's server, if it has one, and waits for no command. Close it after use.
     *
     * @throws IllegalArgumentException if the server drives another module
     */
    public Optional<RemoteLcd> serverOf(LcdModule module, Wiring wiring) {
        String display = name(wiring);
        Optional<Connection> server = server(display);
        if (server.isPresent() && kind.equals(RuntimePaths.REAL)) {
            server.get().expect(display);
        }
        return server.map(connection -> connection.display(module));
    }

    /**
     * Claims a display for one command. Waits, for as long as it takes, until the display has a server or is free.
     *
     * @throws IllegalArgumentException if its server drives another module
     * @throws HardwareException if it has a server that this user cannot reach
     */
    public DisplayClaim claim(LcdModule module, Wiring wiring) {
        String display = name(wiring);
        PollingWait wait = new PollingWait(notices);
        LockFiles lock = null;
        try {
            while (true) {
                boolean listened = lock != null && lock.isHeld(LockFiles.Role.LISTENER);
                Optional<RemoteLcd> server = serverOf(module, wiring);
                if (server.isPresent()) {
                    return new DisplayClaim(server.get());
                }
                lock = lock == null ? openLock(display) : lock;
                if (!lock.isComplete()
                        && kind.equals(RuntimePaths.REAL)
                        && !sockets(display + ".").isEmpty()) {
                    throw outOfReach();
                }
                if (lock.tryTake(LockFiles.Role.OWNER)) {
                    DisplayClaim claim = new DisplayClaim(lock, null);
                    lock = null;
                    return claim;
                }
                refuseIfHeldByProgram(lock);
                if (listened && lock.isHeld(LockFiles.Role.LISTENER)) {
                    throw outOfReach();
                }
                if (lock.isOwnedByThisThread() && !lock.isHeld(LockFiles.Role.SERVER)) {
                    throw new HardwareException(
                            "this program has the display open already; use that one, or close it first");
                }
                wait.pause();
            }
        } finally {
            if (lock != null) {
                lock.close();
            }
        }
    }

    /**
     * Claims a display for a server. Waits for a command that is under way.
     *
     * @throws HardwareException if it has a server already
     */
    public DisplayClaim claimToServe(Wiring wiring) {
        String display = name(wiring);
        LockFiles lock = openLock(display);
        try {
            Connection running = server(display).orElse(null);
            if (running != null) {
                running.close();
                throw new HardwareException("a server is already running for " + running + " at "
                        + UserFiles.name(running.socket) + "; stop it first, or use it by running any other command");
            }
            if (!lock.tryTake(LockFiles.Role.SERVER)) {
                throw new HardwareException("a server is already running for this display (it holds "
                        + UserFiles.name(lock.path()) + "); stop it first");
            }
            PollingWait wait = new PollingWait(notices);
            while (!lock.tryTake(LockFiles.Role.OWNER)) {
                refuseIfHeldByProgram(lock);
                wait.pause();
            }
            return new DisplayClaim(
                    lock, new DisplayClaim.Address(display, socket == null ? paths.newSocket(display) : socket, paths));
        } catch (RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    /**
     * Claims a display for a program that opens it by itself, and returns what gives it back. Waits only for a short
     * command. A program that may make no lock still goes on, unless the display has a server.
     *
     * @throws HardwareException if another has the display
     */
    public Runnable claimForProgram(Wiring wiring) {
        String display = name(wiring);
        LockFiles lock = paths.lockIfAllowed(display);
        try {
            long start = System.nanoTime();
            for (PollingWait wait = new PollingWait(null); !lock.tryTake(LockFiles.Role.OWNER); wait.pause()) {
                refuseIfHeldByProgram(lock);
                if (lock.isHeld(LockFiles.Role.SERVER)) {
                    throw served(lock.owner());
                }
                if (System.nanoTime() - start > PATIENCE_NANOS) {
                    throw new HardwareException(
                            "a command or a program (" + lock.owner() + ") has this display; let it end,"
                                    + " or run 'lcmctl serve' and share the display through Lcm.connect");
                }
            }
            for (Path socket : sockets(display + ".")) {
                if (UnixSockets.mayBeLive(socket)) {
                    throw served("at " + UserFiles.name(socket));
                }
            }
            lock.tryTake(LockFiles.Role.PROGRAM);
            // The program will change whatever earlier commands have noted.
            lock.write(Map.of());
            return lock::close;
        } catch (RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    private static HardwareException served(String where) {
        return new HardwareException(
                "'lcmctl serve' (" + where + ") has this display; stop it, or share the display through Lcm.connect");
    }

    private static void refuseIfHeldByProgram(LockFiles lock) {
        if (lock.isHeld(LockFiles.Role.PROGRAM)) {
            throw new HardwareException("a program (" + lock.owner() + ") has this display open; close it there first,"
                    + " or run 'lcmctl serve' and have the program use Lcm.connect");
        }
    }

    /** Returns whether a display other than the first has been started since the boot, and not powered down. */
    boolean isAnotherStarted(Wiring own, Wiring other) {
        try (LockFiles lock = openLock(name(other))) {
            return !name(own).equals(name(other)) && lock.read().containsKey(SavedDisplayState.STARTED);
        }
    }

    private String name(Wiring wiring) {
        return kind + RuntimePaths.nameOf(wiring);
    }

    private List<Path> sockets(String start) {
        if (socket == null) {
            return paths.sockets(start);
        }
        return Files.exists(socket) ? List.of(socket) : List.of();
    }

    private Optional<Connection> server(String display) {
        List<Connection> found = servers(display + ".");
        for (int i = 1; i < found.size(); i++) {
            found.get(i).close();
        }
        return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
    }

    private List<Connection> servers(String start) {
        List<Connection> found = new ArrayList<>();
        try {
            for (Path path : sockets(start)) {
                Connection connection = Connection.open(path, notices);
                if (connection != null && connection.displayName().startsWith(kind)) {
                    found.add(connection.foundAmong(() -> sockets(connection.displayName() + ".")));
                } else if (connection != null) {
                    connection.close();
                }
            }
            return found;
        } catch (RuntimeException e) {
            found.forEach(Connection::close);
            throw e;
        }
    }

    private LockFiles openLock(String display) {
        return socket != null && kind.equals(RuntimePaths.SIMULATED)
                ? paths.lockBeside(socket, display)
                : paths.lock(display);
    }

    private static HardwareException outOfReach() {
        return new HardwareException(
                "a server owns this display, but its socket is out of reach; join the server's group, or name its socket with --socket");
    }
}
