package org.lcm4j.internal;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.api.internal.text.UserFiles;

/** Replaces a file so that a crash or a power cut leaves either the old one or the new. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Makes the file's folders if need be, writes through a symbolic link, and keeps its owner and permissions. */
    public static void replace(Path file, byte[] content) throws IOException {
        try {
            boolean exists = Files.exists(file);
            if (exists && !Files.isRegularFile(file)) {
                throw new IOException("it is not a regular file");
            }
            if (exists && !Files.isWritable(file)) {
                throw new AccessDeniedException(file.toString());
            }
            replaceReal(exists ? file.toRealPath() : file.toAbsolutePath(), content);
        } catch (AccessDeniedException e) {
            throw new IOException(
                    "cannot write " + UserFiles.name(file) + ": permission denied; use sudo, or another file", e);
        } catch (IOException e) {
            throw new IOException(
                    "cannot write " + UserFiles.name(file) + ": "
                            + PlainText.forTerminal(String.valueOf(e.getMessage())),
                    e);
        }
    }

    private static void replaceReal(Path file, byte[] content) throws IOException {
        Path folder = Objects.requireNonNull(file.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path draft = folder.resolve("." + file.getFileName() + "." + Long.toHexString(System.nanoTime()));
        FileChannel out = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        try {
            try (out) {
                if (Files.exists(file)) {
                    copyAttributes(file, draft);
                }
                Channels.newOutputStream(out).write(content);
                out.force(true);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
        try (FileChannel entries = FileChannel.open(folder)) {
            entries.force(true);
        }
    }

    private static void copyAttributes(Path from, Path to) throws IOException {
        Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
        for (String id : List.of("unix:gid", "unix:uid")) {
            try {
                Files.setAttribute(to, id, Files.getAttribute(from, id));
            } catch (FileSystemException e) {
                // Only root may give a file away; for anyone else it becomes theirs.
                return;
            }
        }
    }
}
