package org.lcm4j.examples;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Standard input as single keys. A terminal gives them without Enter and without echo, until this is closed. */
final class Keyboard implements AutoCloseable {
    private final InputStream keys;
    private final Optional<String> modeToRestore;

    private Keyboard(InputStream keys, Optional<String> modeToRestore) {
        this.keys = keys;
        this.modeToRestore = modeToRestore;
    }

    static Keyboard open() {
        if (!isOurs()) {
            return new Keyboard(InputStream.nullInputStream(), Optional.empty());
        }
        Optional<String> mode = stty("-g");
        if (mode.isPresent()) {
            stty("-icanon", "-echo", "min", "1");
        }
        return new Keyboard(System.in, mode);
    }

    InputStream keys() {
        return keys;
    }

    @Override
    public void close() {
        modeToRestore.ifPresent(Keyboard::stty);
    }

    private static boolean isOurs() {
        try {
            Path input = Files.readSymbolicLink(Path.of("/proc/self/fd/0"));
            if (input.startsWith("/dev/pts") || input.toString().startsWith("/dev/tty")) {
                return isInForeground();
            }
            // When standard input was closed, the first file that the JVM opened has taken its number.
            return !input.startsWith(System.getProperty("java.home"));
        } catch (IOException notLinux) {
            return true;
        }
    }

    // A background job that touches its terminal is stopped.
    private static boolean isInForeground() throws IOException {
        String stat = Files.readString(Path.of("/proc/self/stat"));
        String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
        String ownGroup = fields[2];
        String foregroundGroup = fields[5];
        return foregroundGroup.equals(ownGroup) || foregroundGroup.equals("-1");
    }

    /** Returns what stty prints, or nothing if it is missing or the input is no terminal. */
    private static Optional<String> stty(String... arguments) {
        try {
            Process stty = new ProcessBuilder(Stream.concat(Stream.of("stty"), Stream.of(arguments))
                            .toList())
                    .redirectInput(ProcessBuilder.Redirect.INHERIT)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            String answer = new String(stty.getInputStream().readAllBytes(), StandardCharsets.US_ASCII);
            return stty.onExit().join().exitValue() == 0 ? Optional.of(answer.strip()) : Optional.empty();
        } catch (IOException missing) {
            return Optional.empty();
        }
    }
}
