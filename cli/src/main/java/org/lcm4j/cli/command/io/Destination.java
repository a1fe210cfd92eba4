package org.lcm4j.cli.command.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lcm4j.api.internal.text.UserFiles;

/** A file that a command is to end by writing. */
public final class Destination {
    private Destination() {}

    /**
     * Refuses one that could not be replaced or made, before a question is asked or a pin moves.
     *
     * @param option the one that names another file
     */
    public static Path check(Path file, String option) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (Files.exists(file)) {
            if (!Files.isRegularFile(file)) {
                throw refusal(file, "it is not a regular file; name one");
            }
            folder = file.toRealPath().getParent();
        }
        while (folder != null && !Files.exists(folder)) {
            folder = folder.getParent();
        }
        if (folder == null || !Files.isDirectory(folder)) {
            throw refusal(file, "a file is in the way of its folder; choose another place");
        }
        if (!Files.isWritable(folder) || (Files.exists(file) && !Files.isWritable(file))) {
            throw refusal(file, "permission denied; use sudo, or name a file of your own with " + option);
        }
        return file;
    }

    private static IOException refusal(Path file, String problem) {
        return new IOException("cannot write " + UserFiles.name(file) + ": " + problem);
    }
}
