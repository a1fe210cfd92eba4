package org.lcm4j.cli.io;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lcm4j.api.internal.text.PlainText;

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
    /** Says one line on standard error, and carries on. */
    public void warn(String message) {
        err.println("lcmctl: warning: " + PlainText.forTerminal(message));
    }

    /** Returns this process's own. */
    public static Terminal system() {
        String input = fileBehind(0);
        // When standard input was closed, the first file that the JVM opened has taken its number.
        InputStream in = input.endsWith("/lib/modules") ? InputStream.nullInputStream() : System.in;
        boolean redraws = isTerminal(fileBehind(1)) && !"dumb".equals(System.getenv("TERM"));
        return new Terminal(in, utf8(FileDescriptor.out), utf8(FileDescriptor.err), redraws, isTerminal(input));
    }

    private static PrintStream utf8(FileDescriptor descriptor) {
        return new PrintStream(new FileOutputStream(descriptor), true, StandardCharsets.UTF_8);
    }

    // System.console() speaks of both streams at once, and on some JDKs is there even in a pipeline.
    @SuppressWarnings("SystemConsoleNull")
    private static String fileBehind(int descriptor) {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
        } catch (IOException notLinux) {
            return System.console() == null ? "" : "/dev/tty";
        }
    }

    private static boolean isTerminal(String file) {
        return file.startsWith("/dev/pts/") || file.startsWith("/dev/tty") || file.equals("/dev/console");
    }
}
