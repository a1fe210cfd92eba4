package org.lcm4j.cli.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.lcm4j.api.TextFile;

/** Undoes what the JVM does to arguments and file names that are not in its locale's encoding, as under systemd. */
public final class NativeText {
    private NativeText() {}

    /** Returns the arguments as they were typed. */
    public static List<String> arguments(String[] decoded) {
        List<String> given = List.of(decoded);
        if (StandardCharsets.US_ASCII.newEncoder().canEncode(String.join("", given))) {
            return given;
        }
        try {
            return restore(given, Files.readAllBytes(Path.of("/proc/self/cmdline")));
        } catch (IOException notLinux) {
            return given;
        }
    }

    /** Decodes again each argument that the JVM could not, from the bytes of the process's command line. */
    public static List<String> restore(List<String> given, byte[] commandLine) throws IOException {
        String[] words = new String(commandLine, StandardCharsets.ISO_8859_1).split("\0", -1);
        int first = words.length - 1 - given.size();
        List<String> restored = new ArrayList<>(given);
        for (int i = 0; first > 0 && i < given.size(); i++) {
            String bytes = words[first + i];
            // They differ when the arguments came from an @file.
            if (given.get(i).indexOf('\ufffd') >= 0 && asciiOf(bytes).equals(asciiOf(given.get(i)))) {
                try (TextFile text =
                        TextFile.open(new ByteArrayInputStream(bytes.getBytes(StandardCharsets.ISO_8859_1)))) {
                    restored.set(i, text.readAll());
                }
            }
        }
        return restored;
    }

    private static String asciiOf(String text) {
        return text.replaceAll("\\P{ASCII}", "");
    }

    /** Returns the file with this name, in UTF-8 where the locale cannot spell it. */
    public static Path path(String name) {
        if (name.isEmpty()) {
            throw new IllegalArgumentException("a file name cannot be empty");
        }
        try {
            return Path.of(name);
        } catch (InvalidPathException unspellable) {
            // Only a URI's escapes reach the file system as plain bytes.
            StringBuilder uri = new StringBuilder(name.startsWith("/") ? "file://" : "file:///");
            for (byte unit : name.getBytes(StandardCharsets.UTF_8)) {
                uri.append(unit == '/' ? "/" : "%" + HexFormat.of().toHexDigits(unit));
            }
            Path rooted = Path.of(URI.create(uri.toString()));
            return name.startsWith("/") ? rooted : rooted.subpath(0, rooted.getNameCount());
        }
    }
}
