package org.lcm4j.cli.command.io;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.sim.internal.terminal.Tty;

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
        return new Terminal(
                Tty.standardInput(),
                utf8(FileDescriptor.out),
                utf8(FileDescriptor.err),
                Tty.isScreen(),
                Tty.isKeyboard());
    }

    /** Returns one of pipes or files, where nobody types or watches. */
    public static Terminal piped(InputStream in, OutputStream out, OutputStream err) {
        return new Terminal(
                in,
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8),
                false,
                false);
    }

    private static PrintStream utf8(FileDescriptor descriptor) {
        return new PrintStream(new FileOutputStream(descriptor), true, StandardCharsets.UTF_8);
    }
}
