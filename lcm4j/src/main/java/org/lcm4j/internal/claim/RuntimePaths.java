package org.lcm4j.internal.claim;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.internal.text.UserFiles;

/**
 * Where locks and sockets are kept. Nothing here depends on the user or on a login session, so a shell, cron and sudo
 * all meet.
 *
 * @param shared where every user may make files
 * @param service the packaged service's own directory, which only root can make
 */
public record RuntimePaths(Path shared, Path service) {
    private static final String PREFIX = "lcmctl-";
    private static final String SOCKET = ".sock";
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

    /** Opens the lock that all users share, or this user's own if something else has taken that one's name. */
    public LockFile lock(String display) {
        LockFile lock = LockFile.forEveryone(shared.resolve(PREFIX + display + ".lock"));
        return lock != null ? lock : ownLock(display);
    }

    public LockFile ownLock(String display) {
        Account user = Account.current();
        Path path = home(user).resolve(PREFIX + display + "." + Integer.toUnsignedString(user.id()) + ".lock");
        LockFile lock = LockFile.forUser(path, user.id());
        if (lock == null) {
            throw new HardwareException("cannot use " + UserFiles.name(path) + " as the display's lock; remove it,"
                    + " or set LCMCTL_RUNTIME_DIR to a directory that you can write");
        }
        return lock;
    }

    /** Returns the sockets, live or not, of the displays whose names start so, leaving out those of strangers. */
    public List<Path> sockets(String start) {
        List<Path> sockets = list(shared, start);
        if (!sockets.isEmpty()) {
            Account user = Account.current();
            for (Iterator<Path> each = sockets.iterator(); each.hasNext(); ) {
                Inode found = Inode.of(each.next());
                if (found == null || !found.isSocket() || !user.trusts(found)) {
                    each.remove();
                }
            }
        }
        if (!service.equals(shared)) {
            sockets.addAll(0, list(service, start));
        }
        return sockets;
    }

    /** Removes what killed servers left of a display's sockets, and returns a free name. The caller holds its lock. */
    public Path newSocket(String display) {
        Path home = home(Account.current());
        for (Path stale : list(home, display + ".")) {
            Inode found = Inode.of(stale);
            if (found != null && found.isSocket() && !UnixSockets.mayBeLive(stale)) {
                // Another user's cannot be removed, and is in nobody's way.
                stale.toFile().delete();
            }
        }
        Path usual = home.resolve(PREFIX + display + SOCKET);
        return Inode.of(usual) == null
                ? usual
                : home.resolve(PREFIX + display + "." + Long.toHexString(new SplittableRandom().nextLong()) + SOCKET);
    }

    private Path home(Account user) {
        Inode found = Inode.of(service);
        return found != null && found.owner() == user.id() && Files.isWritable(service) ? service : shared;
    }

    private static List<Path> list(Path directory, String start) {
        List<Path> sockets = new ArrayList<>();
        String[] names = directory.toFile().list();
        for (int i = 0; names != null && i < names.length; i++) {
            if (names[i].startsWith(PREFIX + start) && names[i].endsWith(SOCKET) && isAscii(names[i])) {
                sockets.add(directory.resolve(names[i]));
            }
        }
        return sockets;
    }

    // Any other name is not ours, and under some locales is no valid path.
    private static boolean isAscii(String name) {
        return StandardCharsets.US_ASCII.newEncoder().canEncode(name);
    }
}
