package org.lcm4j.cli.display;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.lcm4j.api.internal.text.UserFiles;

/** A file that is to take a picture of the glass. */
public final class SnapshotFile {
    private SnapshotFile() {}

    /** Refuses one that could not be written, before there is a picture to lose. */
    public static Path check(Path file) throws IOException {
        String name = file.toString().toLowerCase(Locale.ROOT);
        Path folder = file.toAbsolutePath().getParent();
        String problem = null;
        if (!name.endsWith(".png") && !name.endsWith(".pbm") && !name.endsWith(".txt")) {
            problem = "its name must end in .png, .pbm or .txt";
        } else if (Files.isDirectory(file)) {
            problem = "it is a folder; name a file";
        } else if (folder == null || !Files.isDirectory(folder)) {
            problem = "its folder does not exist; make it first";
        } else if (!Files.isWritable(Files.exists(file) ? file : folder)) {
            problem = "permission denied; choose another place";
        }
        if (problem != null) {
            throw new IOException("cannot write " + UserFiles.name(file) + ": " + problem);
        }
        return file;
    }
}
