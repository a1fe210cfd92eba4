package org.lcm4j.internal.claim;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.internal.text.UserFiles;

/**
 * A display's locks, which the kernel gives back when their process dies, and a few bytes of notes. The file is never
 * removed, since a process that waits on the old one would not meet a process that made a new one.
 */
public final class LockFile implements AutoCloseable {
    /** What a process may hold, each as one byte of the file. */
    public enum Role {
        /** Drives the pins. */
        OWNER(0),
        /** Is the display's one server, or waits to become it. */
        SERVER(1),
        /** Has a socket that answers. */
        LISTENER(2);

        private final int offset;

        Role(int offset) {
            this.offset = offset;
        }
    }

    private static final int MOST_BYTES = 4096;

    private final Path path;
    private final FileChannel channel;

    private LockFile(Path path) throws IOException {
        this.path = path;
        this.channel =
                FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
    }

    /**
     * Returns null unless the name is free or a regular file that everyone may write. Whoever planted such a file gains
     * nothing by our writing to it.
     */
    public static @Nullable LockFile forEveryone(Path path) {
        Inode found = findOrCreate(path, "rw-rw-rw-");
        return found != null && found.permits(0666) ? open(path, found) : null;
    }

    static @Nullable LockFile forUser(Path path, int user) {
        Inode found = findOrCreate(path, "rw-------");
        return found != null && found.owner() == user && !found.permits(0002) ? open(path, found) : null;
    }

    private static @Nullable LockFile open(Path path, Inode found) {
        try {
            return found.isRegularFile() ? new LockFile(path) : null;
        } catch (IOException unusable) {
            return null;
        }
    }

    // Linked into place, so that no other user sees it with the umask's permissions.
    private static @Nullable Inode findOrCreate(Path path, String permissions) {
        Inode found = Inode.of(path);
        if (found != null) {
            return found;
        }
        Path draft = path.resolveSibling(".lcmctl-" + Long.toHexString(new SplittableRandom().nextLong()));
        try {
            Files.createFile(draft);
            try {
                Files.setPosixFilePermissions(draft, PosixFilePermissions.fromString(permissions));
                Files.createLink(path, draft);
            } finally {
                Files.delete(draft);
            }
            return Inode.of(path);
        } catch (FileAlreadyExistsException lostTheRace) {
            return Inode.of(path);
        } catch (IOException unusable) {
            return null;
        }
    }

    public Path path() {
        return path;
    }

    /** Takes a role until the file is closed, or returns null if another holds it. */
    public @Nullable FileLock tryTake(Role role) {
        try {
            return channel.tryLock(role.offset, 1, false);
        } catch (OverlappingFileLockException heldInThisProcess) {
            return null;
        } catch (IOException e) {
            throw failure(e);
        }
    }

    public boolean isHeld(Role role) {
        // Shared, so that two who ask at once do not take each other for the holder.
        try (FileLock probe = channel.tryLock(role.offset, 1, true)) {
            return probe == null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return true;
        } catch (IOException e) {
            throw failure(e);
        }
    }

    byte[] read() {
        ByteBuffer bytes = ByteBuffer.allocate(MOST_BYTES);
        try {
            return Arrays.copyOf(bytes.array(), Math.max(0, channel.read(bytes, 0)));
        } catch (IOException e) {
            throw failure(e);
        }
    }

    void write(byte[] bytes) {
        Checks.range("the bytes remembered of a display", bytes.length, 0, MOST_BYTES);
        try {
            channel.write(ByteBuffer.wrap(bytes), 0);
            channel.truncate(bytes.length);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private HardwareException failure(IOException e) {
        return new HardwareException(
                "cannot use the display's lock " + UserFiles.name(path) + ": " + e.getMessage()
                        + "; set LCMCTL_RUNTIME_DIR to another directory",
                e);
    }
}
