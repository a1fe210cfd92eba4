package org.lcm4j.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The process's surroundings, which a test replaces.
 *
 * @param in standard input
 * @param out standard output, in UTF-8
 * @param err standard error, in UTF-8
 * @param isScreen whether standard output is a terminal that can redraw
 * @param isKeyboard whether standard input is a terminal
 */
public record Terminal(InputStream in, PrintStream out, PrintStream err, boolean isScreen, boolean isKeyboard) {
    /** Returns this process's own. */
    static Terminal system() {
        boolean redraws = isTerminal(1) && !"dumb".equals(System.getenv("TERM"));
        return new Terminal(System.in, utf8(FileDescriptor.out), utf8(FileDescriptor.err), redraws, isTerminal(0));
    }

    private static PrintStream utf8(FileDescriptor descriptor) {
        return new PrintStream(new FileOutputStream(descriptor), true, StandardCharsets.UTF_8);
    }

    // System.console() speaks of both streams at once, and on some JDKs is there even in a pipeline.
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal(int descriptor) {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty") || device.equals("/dev/console");
        } catch (IOException notLinux) {
            return System.console() != null;
        }
    }
}
