package org.lcm4j.internal;

import java.io.File;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.api.internal.text.UserFiles;
import org.lcm4j.sim.internal.render.Snapshot;

/** The files that users name to be written. Each is checked before there is an answer or a picture to lose. */
public final class OutputFiles {
    private OutputFiles() {}

    /** Refuses a snapshot whose name gives no format, or that could not be written. */
    public static Path checkSnapshot(Path file) {
        Snapshot.of(file);
        return checkWritable(file);
    }

    /** Refuses a file or a device that could not be written where it is. */
    public static Path checkWritable(Path file) {
        Path folder = Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
        if (Files.isDirectory(file)) {
            throw new IllegalArgumentException(cannotWrite(file, "it is a folder; name a file"));
        }
        if (!Files.isDirectory(folder)) {
            throw new IllegalArgumentException(cannotWrite(file, "there is no folder for it; make that first"));
        }
        if (!Files.isWritable(Files.exists(file) ? file : folder)) {
            throw new IllegalArgumentException(cannotWrite(file, "permission denied; choose another place"));
        }
        return file;
    }

    /**
     * Refuses a file that {@link #replace} could not replace or make.
     *
     * @param otherFile how to name another, such as "a file of your own with --config"
     */
    public static Path checkReplaceable(Path file, String otherFile) throws IOException {
        boolean exists = Files.exists(file);
        if (exists && !Files.isRegularFile(file)) {
            throw new IOException(cannotWrite(file, "it is not a regular file; name one"));
        }
        Path folder = (exists ? file.toRealPath() : file.toAbsolutePath()).getParent();
        while (folder != null && !Files.exists(folder)) {
            folder = folder.getParent();
        }
        if (folder == null || !Files.isDirectory(folder)) {
            throw new IOException(cannotWrite(file, "a file is in the way of its folder; choose another place"));
        }
        if (!Files.isWritable(folder) || (exists && !Files.isWritable(file))) {
            throw new IOException(cannotWrite(file, "permission denied; use sudo, or name " + otherFile));
        }
        return file;
    }

    private static String cannotWrite(Path file, String why) {
        return "cannot write " + UserFiles.name(file) + ": " + why;
    }

    /**
     * Replaces a file so that a crash or a power cut leaves either the old one or the new. It makes the file's folders
     * if need be, writes through a symbolic link, and keeps its owner and permissions.
     */
    public static void replace(Path file, byte[] content) throws IOException {
        replace(file, content, "rw-rw-rw-");
    }

    /** As {@link #replace}, but a new file is its owner's alone, since it may hold a password. */
    public static void replacePrivately(Path file, byte[] content) throws IOException {
        replace(file, content, "rw-------");
    }

    private static void replace(Path file, byte[] content, String permissions) throws IOException {
        checkReplaceable(file, "another file");
        try {
            replaceReal(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content, permissions);
        } catch (IOException e) {
            // The system's own message would name the draft.
            String cause = e instanceof FileSystemException named && named.getReason() != null
                    ? named.getReason()
                    : e.getMessage();
            throw new IOException(cannotWrite(file, PlainText.forTerminal(String.valueOf(cause))), e);
        }
    }

    private static void replaceReal(Path file, byte[] content, String permissions) throws IOException {
        Path folder = Objects.requireNonNull(file.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        String prefix = "." + file.getFileName() + ".draft-";
        removeDraftsOfTheDead(folder, prefix);
        Path draft = folder.resolve(prefix + ProcessHandle.current().pid() + "-" + Long.toHexString(System.nanoTime()));
        // A signal ends the JVM without running the finally block.
        draft.toFile().deleteOnExit();
        FileChannel out = FileChannel.open(
                draft,
                Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE),
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions)));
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
