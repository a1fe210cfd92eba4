package org.lcm4j.internal.claim;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.internal.text.UserFiles;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/**
 * Where locks and sockets are kept. Nothing here depends on the user or on a login session, so a shell, cron and sudo
 * all meet.
 *
 * @param shared where every user may make files
 * @param service the packaged service's own directory, which only root can make
 */
public record RuntimePaths(Path shared, Path service) {
    public static final String REAL = "real-";
    public static final String SIMULATED = "sim-";

    private static final String PREFIX = "lcmctl-";
    private static final String SOCKET = ".sock";
    private static final String LOCK = ".lock";
    private static final int LONGEST_NAME = 32;
    private static final int STICKY_AND_OPEN = 01777;

    public static RuntimePaths standard() {
        String chosen = System.getenv("LCMCTL_RUNTIME_DIR");
        if (chosen != null && !chosen.isEmpty()) {
            return in(Path.of(chosen));
        }
        Path locks = Path.of("/run/lock");
        Inode found = Inode.of(locks);
        return new RuntimePaths(
                found != null && found.permits(STICKY_AND_OPEN) ? locks : Path.of("/tmp"), Path.of("/run/lcmctl"));
    }

    public static RuntimePaths in(Path directory) {
        return new RuntimePaths(directory, directory);
    }

    /** Names a display after the one connection that no other can share, in a way that is safe in a file's name. */
    public static String nameOf(Wiring wiring) {
        Map<Signal, Pin> pins = wiring.pins();
        if (wiring.bus() == BusKind.I2C) {
            return "i2c" + wiring.i2cBus() + "-" + Integer.toHexString(wiring.i2cAddress());
        }
        if (wiring.bus() == BusKind.SPI && !pins.containsKey(Signal.SCL)) {
            return "spi" + wiring.spiBus() + "-" + wiring.spiChipSelect();
        }
        boolean character = wiring.bus() == BusKind.FOUR_BIT || wiring.bus() == BusKind.EIGHT_BIT;
        Signal selector = character ? Signal.E : pins.containsKey(Signal.CS) ? Signal.CS : Signal.A0;
        String pin = String.valueOf(pins.get(selector));
        return "gpio" + safe(pin.startsWith("/dev/") ? pin.substring("/dev/".length()) : pin);
    }

    private static String safe(String pin) {
        StringBuilder name = new StringBuilder();
        for (int i = 0; i < Math.min(pin.length(), LONGEST_NAME); i++) {
            char c = pin.charAt(i);
            name.append(c < 0x80 && Character.isLetterOrDigit(c) ? c : '-');
        }
        return pin.length() > LONGEST_NAME ? name + Integer.toHexString(pin.hashCode()) : name.toString();
    }

    /** Opens the lock that all who may drive a display share. A simulated display's lock is each user's own. */
    public LockFiles lock(String display) {
        LockFiles lock = lockIfAllowed(display);
        if (lock.isEmpty()) {
            throw new HardwareException("cannot make the display's lock " + UserFiles.name(lock.path())
                    + "; set LCMCTL_RUNTIME_DIR to a directory that you can write");
        }
        return lock;
    }

    /** As {@link #lock}, but where no file can be made, the lock excludes nobody. */
    public LockFiles lockIfAllowed(String display) {
        return lock(shared, PREFIX + display, driverGroups(display));
    }

    /** Opens the lock of a simulated display that is known by its socket. */
    public LockFiles lockBeside(Path socket, String display) {
        Path directory = socket.getParent();
        LockFiles lock = directory == null ? null : lock(directory, String.valueOf(socket.getFileName()), List.of());
        return lock == null || lock.isEmpty() ? lock(display) : lock;
    }

    // Whoever makes a file looks again afterwards, so of two who make one each, at least one holds both.
    private static LockFiles lock(Path directory, String stem, List<Integer> groups) {
        Account user = Account.current();
        Path usual = directory.resolve(stem + LOCK);
        for (int tries = 0; ; tries++) {
            Map<Path, Inode> trusted = new LinkedHashMap<>();
            List<Path> names = list(directory, stem + ".", LOCK);
            names.add(0, usual);
            for (Path name : names) {
                Inode found = Inode.of(name);
                if (found != null && isTrustedLock(found, user, groups)) {
                    trusted.put(name, found);
                }
            }
            LockFiles lock = new LockFiles(usual, trusted);
            if (!lock.isEmpty() || tries == 2) {
                return lock;
            }
            create(freeName(directory, stem, LOCK), groups);
        }
    }

    // Only root and a group's members can give a file to that group.
    private static boolean isTrustedLock(Inode file, Account user, List<Integer> groups) {
        return file.isRegularFile()
                && file.links() == 1
                && !file.permitsAny(0007)
                && (file.permitsAny(0070) ? groups.contains(file.group()) : user.trustsOwnerOf(file));
    }

    private static boolean create(Path lock, List<Integer> groups) {
        try {
            Files.createFile(lock, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            Files.setPosixFilePermissions(
                    lock, PosixFilePermissions.fromString(giveToGroup(lock, groups) ? "rw-rw----" : "rw-------"));
            return true;
        } catch (IOException takenOrForbidden) {
            return false;
        }
    }

    /** Gives a new socket to those who may drive its display, unless it is in a place with rules of its own. */
    public void share(Path socket, String display) {
        if (shared.equals(socket.getParent())) {
            giveToGroup(socket, driverGroups(display));
        }
    }

    private static boolean giveToGroup(Path file, List<Integer> groups) {
        if (groups.isEmpty()) {
            return false;
        }
        try {
            Files.setAttribute(file, "unix:gid", groups.get(0), LinkOption.NOFOLLOW_LINKS);
            return true;
        } catch (IOException notAMember) {
            return giveToGroup(file, groups.subList(1, groups.size()));
        }
    }

    private List<Integer> driverGroups(String display) {
        if (!display.startsWith(REAL)) {
            return List.of();
        }
        String bus = display.startsWith(REAL + "i2c") ? display.split("-", -1)[1].substring("i2c".length()) : null;
        List<Integer> groups = Account.driverGroups(Path.of(bus == null ? "/dev/gpiochip0" : "/dev/i2c-" + bus));
        Inode directory = Inode.of(shared);
        if (directory != null && directory.group() != Account.ROOT) {
            groups.add(directory.group());
        }
        return groups;
    }

    /** Returns the sockets, live or not, of the displays whose names start so, leaving out those of strangers. */
    public List<Path> sockets(String start) {
        List<Path> sockets = service.equals(shared) ? new ArrayList<>() : list(service, PREFIX + start, SOCKET);
        for (Path socket : list(shared, PREFIX + start, SOCKET)) {
            Inode found = Inode.of(socket);
            if (found != null
                    && found.isSocket()
                    && isTrustedSocket(
                            found, String.valueOf(socket.getFileName()).substring(PREFIX.length()))) {
                sockets.add(socket);
            }
        }
        return sockets;
    }

    private boolean isTrustedSocket(Inode socket, String display) {
        Account user = Account.current();
        return user.trustsOwnerOf(socket)
                || (display.startsWith(REAL) ? driverGroups(display) : user.groups()).contains(socket.group());
    }

    /** Removes what killed servers left of a display's sockets, and returns a free name. The caller holds its lock. */
    public Path newSocket(String display) {
        Path home = home(Account.current());
        for (Path stale : list(home, PREFIX + display + ".", SOCKET)) {
            Inode found = Inode.of(stale);
            if (found != null && found.isSocket() && !UnixSockets.mayBeLive(stale)) {
                // Another user's cannot be removed, and is in nobody's way.
                stale.toFile().delete();
            }
        }
        return freeName(home, PREFIX + display, SOCKET);
    }

    private static Path freeName(Path directory, String stem, String ending) {
        Path usual = directory.resolve(stem + ending);
        return Inode.of(usual) == null
                ? usual
                : directory.resolve(stem + "." + UUID.randomUUID().toString().substring(0, 8) + ending);
    }

    private Path home(Account user) {
        Inode found = Inode.of(service);
        return found != null && found.owner() == user.id() && Files.isWritable(service) ? service : shared;
    }

    private static List<Path> list(Path directory, String start, String ending) {
        List<Path> found = new ArrayList<>();
        for (String name : Objects.requireNonNullElse(directory.toFile().list(), new String[0])) {
            if (name.startsWith(start) && name.endsWith(ending) && isAscii(name)) {
                found.add(directory.resolve(name));
            }
        }
        Collections.sort(found);
        return found;
    }

    // Any other name is not ours, and under some locales is no valid path.
    private static boolean isAscii(String name) {
        return StandardCharsets.US_ASCII.newEncoder().canEncode(name);
    }
}
