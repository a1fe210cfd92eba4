package org.lcm4j.internal.claim;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.internal.text.UserFiles;

/**
 * A display's locks, which the kernel gives back when their process dies, and its state.
 *
 * <p>Usually that is one file. Anyone can take its name in /run/lock first, so there may be others beside it, and a role
 * is held in every trusted one. No file is ever removed, since a process that waits on the old one would not meet a
 * process that made a new one.
 */
public final class LockFiles implements AutoCloseable {
    /** What a process may hold, each as one byte of the file, in this order. */
    public enum Role {
        /** Drives the pins. */
        OWNER,
        /** Is the display's one server, or waits to become it. */
        SERVER,
        /** Has a socket that answers. */
        LISTENER,
        /** Drives the pins for as long as it likes, so nobody waits for it. */
        PROGRAM,
        /** Asks the command that drives the pins to end its messages. */
        DISMISSER
    }

    private static final int MOST_BYTES = 256 << 10;

    private static final int TRIES = 50;
    private static final String BOOT = bootId();

    // Each file is opened once in a process, since closing any of its descriptors drops all of the locks on it.
    private static final Map<Object, OpenFile> OPEN = new HashMap<>();

    private static final class OpenFile {
        final FileChannel channel;
        int users;

        @Nullable
        Thread owner;

        OpenFile(FileChannel channel) {
            this.channel = channel;
        }
    }

    private final Path path;
    private final Set<OpenFile> files = new LinkedHashSet<>();
    private final Map<Role, List<FileLock>> held = new EnumMap<>(Role.class);
    private boolean complete = true;

    /** Opens these trusted files, but for those that this user may not write. */
    LockFiles(Path usual, Map<Path, Inode> trusted) {
        Path first = null;
        synchronized (OPEN) {
            for (Map.Entry<Path, Inode> found : trusted.entrySet()) {
                try {
                    OpenFile file = OPEN.get(found.getValue().key());
                    if (file == null) {
                        file = new OpenFile(FileChannel.open(
                                found.getKey(),
                                StandardOpenOption.READ,
                                StandardOpenOption.WRITE,
                                LinkOption.NOFOLLOW_LINKS));
                        OPEN.put(found.getValue().key(), file);
                    }
                    file.users++;
                    files.add(file);
                    first = first == null ? found.getKey() : first;
                } catch (IOException forbidden) {
                    complete = false;
                }
            }
        }
        path = first == null ? usual : first;
    }

    public Path path() {
        return path;
    }

    boolean isEmpty() {
        return files.isEmpty();
    }

    /** Returns false if others hold the display by a file that this user may not open. */
    public boolean isComplete() {
        return complete;
    }

    /** Takes a role until it is released or this is closed. Returns false if another holds it. */
    public boolean tryTake(Role role) {
        synchronized (OPEN) {
            List<FileLock> taken = new ArrayList<>();
            held.put(role, taken);
            for (OpenFile file : files) {
                FileLock lock = tryLock(file, role, false);
                if (lock == null) {
                    release(role);
                    return false;
                }
                taken.add(lock);
            }
            if (role == Role.OWNER) {
                files.forEach(file -> file.owner = Thread.currentThread());
            }
            return true;
        }
    }

    /** As {@link #tryTake}, but outlasts those who only ask whether it is held, since they hold it for a moment. */
    public boolean takeOnceFree(Role role) {
        PollingWait wait = new PollingWait(null);
        for (int tries = 0; tries < TRIES; tries++, wait.pause()) {
            if (tryTake(role)) {
                return true;
            }
        }
        return false;
    }

    public void release(Role role) {
        synchronized (OPEN) {
            List<FileLock> locks = held.getOrDefault(role, List.of());
            locks.forEach(this::unlock);
            if (role == Role.OWNER && locks.size() == files.size()) {
                files.forEach(file -> file.owner = null);
            }
            held.remove(role);
        }
    }

    public boolean isHeld(Role role) {
        synchronized (OPEN) {
            for (OpenFile file : files) {
                // Shared, so that two who ask at once do not take each other for the holder.
                FileLock probe = tryLock(file, role, true);
                if (probe == null) {
                    return true;
                }
                unlock(probe);
            }
            return false;
        }
    }

    /** Returns whether it was this very thread that took the pins, so that waiting for them would never end. */
    public boolean isOwnedByThisThread() {
        synchronized (OPEN) {
            return files.stream().anyMatch(file -> Thread.currentThread().equals(file.owner));
        }
    }

    /** Names the process that drives the pins, as far as the kernel tells it. */
    public String owner() {
        try {
            // 1: POSIX  ADVISORY  WRITE 812 00:19:47 0 1, which is the process, the file, and the bytes that it holds.
            Pattern held = Pattern.compile("WRITE +(\\d+) \\w+:\\w+:" + Files.getAttribute(path, "unix:ino") + " 0 ");
            Matcher found = held.matcher(Files.readString(Path.of("/proc/locks")));
            if (found.find()) {
                long process = Long.parseLong(found.group(1));
                return process == ProcessHandle.current().pid() ? "this process" : "process " + process;
            }
        } catch (IOException notLinux) {
            return "an unknown process";
        }
        return "an unknown process";
    }

    @SuppressWarnings("EnumOrdinal") // A role is its byte.
    private @Nullable FileLock tryLock(OpenFile file, Role role, boolean shared) {
        try {
            return file.channel.tryLock(role.ordinal(), 1, shared);
        } catch (OverlappingFileLockException heldInThisProcess) {
            return null;
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private void unlock(FileLock lock) {
        try {
            lock.release();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Returns the stored line. One from before the last boot, or a damaged one, reads as empty. */
    public String read() {
        for (OpenFile file : files) {
            ByteBuffer bytes = uninterrupted(() -> {
                ByteBuffer stored = ByteBuffer.allocate((int) Math.min(MOST_BYTES, file.channel.size()));
                file.channel.read(stored, 0);
                return stored;
            });
            // Whatever follows the line is the rest of a longer one.
            String[] lines = new String(bytes.array(), StandardCharsets.UTF_8).split("\n", 3);
            if (lines.length == 3 && lines[0].equals(header(lines[1]))) {
                return lines[1];
            }
        }
        return "";
    }

    /** Stores one line until the machine restarts. Only those who may drive the display can change it. */
    public void write(String line) {
        byte[] bytes = (header(line) + "\n" + line + "\n").getBytes(StandardCharsets.UTF_8);
        for (OpenFile file : files) {
            uninterrupted(() -> file.channel.write(ByteBuffer.wrap(bytes), 0));
        }
    }

    private static String header(String line) {
        return BOOT + " " + Integer.toHexString(line.hashCode());
    }

    private static String bootId() {
        try (InputStream bootId = new FileInputStream("/proc/sys/kernel/random/boot_id")) {
            return new String(bootId.readNBytes(36), StandardCharsets.US_ASCII);
        } catch (IOException notLinux) {
            return "unknown";
        }
    }

    private interface Transfer<T> {
        T run() throws IOException;
    }

    private <T> T uninterrupted(Transfer<T> transfer) {
        // A pending interrupt would close the channel, and with it the locks.
        boolean interrupted = Thread.interrupted();
        try {
            return transfer.run();
        } catch (IOException e) {
            throw failure(e);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    @Override
    public void close() {
        synchronized (OPEN) {
            try {
                for (Role role : Role.values()) {
                    release(role);
                }
                for (OpenFile file : files) {
                    if (--file.users == 0) {
                        OPEN.values().remove(file);
                        file.channel.close();
                    }
                }
            } catch (IOException e) {
                throw failure(e);
            } finally {
                files.clear();
            }
        }
    }

    private HardwareException failure(IOException e) {
        return new HardwareException(
                "cannot use the display's lock " + UserFiles.name(path) + ": " + e.getMessage()
                        + "; set LCMCTL_RUNTIME_DIR to another directory",
                e);
    }
}
