package org.lcm4j.linux.internal.common;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Shortens the start of JNA. Unless its search path is set, JNA sets it from the output of a child process,
 * {@code ldconfig -p}. The same directories can be read from ldconfig's own settings, so other users of JNA lose nothing.
 */
public final class JnaSearchPath {
    private static final String PROPERTY = "jna.platform.library.path";

    private JnaSearchPath() {}

    /** Sets the path, unless the application or JNA already has. */
    public static void prepare() {
        if (System.getProperty(PROPERTY) == null) {
            directories(Path.of("/etc"), System.getProperty("os.arch", ""))
                    .ifPresent(path -> System.setProperty(PROPERTY, path));
        }
    }

    /** Returns nothing where the settings cannot be read, which leaves the search to JNA. */
    static Optional<String> directories(Path etc, String architecture) {
        List<String> lines = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(etc.resolve("ld.so.conf.d"))) {
            lines.addAll(Files.readAllLines(etc.resolve("ld.so.conf")));
            for (Path file : files) {
                lines.addAll(Files.readAllLines(file));
            }
        } catch (IOException | DirectoryIteratorException e) {
            return Optional.empty();
        }
        String own = "/" + (architecture.equals("amd64") ? "x86_64" : architecture) + "-";
        List<String> directories = new ArrayList<>();
        for (String line : lines) {
            if (line.startsWith("/")) {
                // On a system with libraries for two architectures, ours come first.
                directories.add(line.contains(own) ? 0 : directories.size(), line.strip());
            }
        }
        directories.addAll(List.of("/usr/lib64", "/lib64", "/usr/lib", "/lib"));
        return Optional.of(String.join(":", directories));
    }
}
