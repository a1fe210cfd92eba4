package org.lcm4j.internal;

import java.io.File;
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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
            // The system's own message would name the draft.
            String cause = e instanceof FileSystemException named && named.getReason() != null
                    ? named.getReason()
                    : e.getMessage();
            throw new IOException(
                    "cannot write " + UserFiles.name(file) + ": " + PlainText.forTerminal(String.valueOf(cause)), e);
        }
    }

    private static void replaceReal(Path file, byte[] content) throws IOException {
        Path folder = Objects.requireNonNull(file.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        String prefix = "." + file.getFileName() + ".draft-";
        removeDraftsOfTheDead(folder, prefix);
        Path draft = folder.resolve(prefix + ProcessHandle.current().pid() + "-" + Long.toHexString(System.nanoTime()));
        // A signal ends the JVM without running the finally block.
        draft.toFile().deleteOnExit();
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

    // SIGKILL or a power cut leaves a draft, whose name tells which process wrote it.
    private static void removeDraftsOfTheDead(Path folder, String prefix) {
        Pattern draft = Pattern.compile(Pattern.quote(prefix) + "([0-9]{1,9})-[0-9a-f]+");
        for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
            Matcher name = draft.matcher(file.getName());
            if (name.matches()
                    && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
                file.delete();
            }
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
