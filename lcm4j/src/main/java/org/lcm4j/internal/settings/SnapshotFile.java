package org.lcm4j.internal.settings;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.lcm4j.api.internal.text.UserFiles;

/** A file that is to take a picture of the glass. */
public final class SnapshotFile {
    private SnapshotFile() {}

    /** Refuses one whose name gives no format. */
    static Path named(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(".png") && !name.endsWith(".pbm") && !name.endsWith(".txt")) {
            throw refusal(file, "its name must end in .png, .pbm or .txt");
        }
        return file;
    }

    /** Refuses one whose name gives no format, or that could not be written. */
    public static Path writable(Path file) {
        return placeFor(named(file));
    }

    /** Refuses one that could not be written, before there is a picture to lose. */
    public static Path placeFor(Path file) {
        Path folder = Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
        if (Files.isDirectory(file)) {
            throw refusal(file, "it is a folder; name a file");
        }
        if (!Files.isDirectory(folder)) {
            throw refusal(file, "there is no folder for it; make that first");
        }
        if (!Files.isWritable(Files.exists(file) ? file : folder)) {
            throw refusal(file, "permission denied; choose another place");
        }
        return file;
    }

    private static IllegalArgumentException refusal(Path file, String problem) {
        return new IllegalArgumentException("cannot write " + UserFiles.name(file) + ": " + problem);
    }
}
