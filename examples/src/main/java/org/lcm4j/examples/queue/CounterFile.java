package org.lcm4j.examples.queue;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import org.lcm4j.api.TextFile;

/** Keeps the counter through a power cut: at every moment the file is whole, and one program alone writes it. */
final class CounterFile implements Closeable {
    private final Path file;
    private final FileChannel lock;
    private Counter saved = Counter.NEW;

    private CounterFile(Path file, FileChannel lock) {
        this.file = file;
        this.lock = lock;
    }

    /** Takes the file for this program, and makes it if it is missing. A damaged one is refused and left as it is. */
    static CounterFile open(Path path) throws IOException {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new IOException(path + " is not a file; name one with --counter");
        }
        Path file = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
        CounterFile counter = new CounterFile(file, openLock(file));
        try {
            counter.claim();
            return counter;
        } catch (IOException e) {
            counter.close();
            throw e;
        }
    }

    // The lock is on a file of its own, since each save replaces the counter's.
    private static FileChannel openLock(Path file) throws IOException {
        try {
            if (!Files.isDirectory(folder(file))) {
                Files.createDirectories(folder(file));
            }
            return FileChannel.open(beside(file, ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
    }

    private void claim() throws IOException {
        if (!tryLock()) {
            throw new IOException(file + " is in use by another queue; stop that, or name another file with --counter");
        }
        if (Files.exists(file)) {
            saved = read();
        } else {
            save(Counter.NEW);
        }
    }

    private boolean tryLock() throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException inThisProgram) {
            return false;
        }
    }

    Counter saved() {
        return saved;
    }

    /** Returns once the counter is on the disk. A file that something else has changed is not replaced. */
    void save(Counter counter) throws IOException {
        if (Files.exists(file) && !read().equals(saved)) {
            throw new IOException(file + " was changed while the queue ran; restart to use it, or delete it");
        }
        try {
            Path draft = beside(file, ".new");
            Files.writeString(draft, counter.format());
            sync(draft);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            saved = counter;
            // The new name is an entry of the folder, which has to reach the disk too.
            sync(folder(file));
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    private Counter read() throws IOException {
        String remedy = "; correct it, or delete it to start from 001";
        try {
            return Counter.parse(TextFile.read(file));
        } catch (IllegalArgumentException e) {
            throw new IOException("cannot use the counter in " + file + ": " + e.getMessage() + remedy, e);
        } catch (IOException e) {
            throw new IOException(e.getMessage() + "\nThat is the queue's counter" + remedy, e);
        }
    }

    private static void sync(Path path) throws IOException {
        try (FileChannel channel = FileChannel.open(path)) {
            channel.force(true);
        }
    }

    private static Path folder(Path file) {
        return Objects.requireNonNull(file.getParent());
    }

    private static Path beside(Path file, String ending) {
        return file.resolveSibling(file.getFileName() + ending);
    }

    private static IOException cannotWrite(Path file, IOException e) {
        String cause = e instanceof AccessDeniedException ? "permission denied" : e.toString();
        return new IOException("cannot write " + file + ": " + cause + "; name another file with --counter", e);
    }
}
