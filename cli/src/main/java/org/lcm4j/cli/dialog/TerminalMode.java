package org.lcm4j.cli.dialog;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Switches the terminal on standard input between single keys and whole lines, and puts it back as it was. */
final class TerminalMode implements Closeable {
    private final String original;
    private boolean singleKeys;
    private boolean closed;

    private TerminalMode(String original) {
        this.original = original;
    }

    /** Returns nothing where the terminal cannot be switched. Answers then need Enter. */
    static Optional<TerminalMode> ofStandardInput() {
        try {
            return Optional.of(new TerminalMode(stty("-g")));
        } catch (IOException noStty) {
            return Optional.empty();
        }
    }

    synchronized void useKeys() throws IOException {
        if (!singleKeys && !closed) {
            singleKeys = true;
            // Ctrl-Z would hand the shell a terminal with no echo.
            stty("-icanon", "-echo", "min", "1", "time", "0", "susp", "undef");
        }
    }

    synchronized void useLines() throws IOException {
        if (singleKeys) {
            stty(original);
            singleKeys = false;
        }
    }

    @Override
    public synchronized void close() throws IOException {
        closed = true;
        useLines();
    }

    private static String stty(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of("stty"));
        command.addAll(List.of(arguments));
        Process stty = new ProcessBuilder(command)
                .redirectInput(ProcessBuilder.Redirect.INHERIT)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (InputStream answer = stty.getInputStream()) {
            String output = new String(answer.readAllBytes(), StandardCharsets.US_ASCII).strip();
            if (stty.onExit().join().exitValue() != 0) {
                throw new IOException("cannot switch the terminal's mode; 'stty sane' puts it right");
            }
            return output;
        }
    }
}
