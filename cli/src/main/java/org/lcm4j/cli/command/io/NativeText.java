package org.lcm4j.cli.command.io;

import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.lcm4j.internal.Spelling;

/** Undoes what the JVM does to arguments and file names that are not in its locale's encoding, as under systemd. */
public final class NativeText {
    private NativeText() {}

    /** Returns the arguments as they were typed. */
    public static List<String> arguments(List<String> given) {
        if (String.join("", given).indexOf('\ufffd') < 0) {
            return given;
        }
        try {
            return restore(given, Files.readAllBytes(Path.of("/proc/self/cmdline")));
        } catch (IOException notLinux) {
            return given;
        }
    }

    /** Decodes again each argument that the JVM could not, from the bytes of the process's command line. */
    public static List<String> restore(List<String> given, byte[] commandLine) {
        String[] words = new String(commandLine, StandardCharsets.ISO_8859_1).split("\0", -1);
        int first = words.length - 1 - given.size();
        List<String> restored = new ArrayList<>(given);
        for (int i = 0; first > 0 && i < given.size(); i++) {
            String bytes = words[first + i];
            // They differ when the arguments came from an @file.
            if (given.get(i).indexOf('\ufffd') >= 0 && asciiOf(bytes).equals(asciiOf(given.get(i)))) {
                restored.set(i, utf8(bytes.getBytes(StandardCharsets.ISO_8859_1)));
            }
        }
        return restored;
    }

    private static String utf8(byte[] argument) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(argument))
                    .toString();
        } catch (CharacterCodingException e) {
            throw new IllegalArgumentException(
                    "the argument " + Spelling.quote(new String(argument, StandardCharsets.UTF_8))
                            + " is not valid UTF-8; save the script as UTF-8, or pipe the text in and name its --encoding",
                    e);
        }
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
