package org.lcm4j.api.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Opens the files that users name, with failures that give the cause and the remedy. */
public final class UserFiles {
    private UserFiles() {}

    /** Opens a file, a named pipe or a device. */
    public static InputStream open(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException(cannotRead(file, "it is a folder; name a file in it"));
        }
        try {
            return Files.newInputStream(file);
        } catch (NoSuchFileException e) {
            throw new IOException(cannotRead(file, "no such file; check the path"), e);
        } catch (AccessDeniedException e) {
            throw new IOException(cannotRead(file, "permission denied; make it readable for this user"), e);
        } catch (FileSystemException e) {
            throw new IOException(cannotRead(file, e.getReason() + "; check the path"), e);
        }
    }

    /** Returns the file's name as a message may show it. */
    public static String name(Path file) {
        return PlainText.forTerminal(file.toString());
    }

    private static String cannotRead(Path file, String why) {
        return "cannot read " + name(file) + ": " + why;
    }
}
