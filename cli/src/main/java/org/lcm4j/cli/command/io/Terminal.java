package org.lcm4j.cli.command.io;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.Set;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.sim.internal.terminal.Tty;

/**
 * The process's surroundings, which a test replaces.
 *
 * @param in standard input
 * @param out standard output, in UTF-8
 * @param err standard error, in UTF-8
 * @param devices those that a person has; none for pipes and files
 */
public record Terminal(InputStream in, PrintStream out, PrintStream err, Set<Device> devices) {
    /** Standard output as a terminal that can redraw, and standard input as one that is typed on. */
    public enum Device {
        SCREEN,
        KEYBOARD
    }

    public boolean isScreen() {
        return devices.contains(Device.SCREEN);
    }

    public boolean isKeyboard() {
        return devices.contains(Device.KEYBOARD);
    }

    /** Says one line on standard error, and carries on. */
    public void warn(String message) {
        err.println("lcmctl: warning: " + PlainText.forTerminal(message));
    }

    /** Returns this process's own. */
    public static Terminal system() {
        Set<Device> devices = EnumSet.noneOf(Device.class);
        if (Tty.isScreen()) {
            devices.add(Device.SCREEN);
        }
        if (Tty.isKeyboard()) {
            devices.add(Device.KEYBOARD);
        }
        return new Terminal(
                Tty.standardInput(),
                utf8(new FileOutputStream(FileDescriptor.out)),
                utf8(new FileOutputStream(FileDescriptor.err)),
                devices);
    }

    /** Returns one of pipes or files, where nobody types or watches. */
    public static Terminal piped(InputStream in, OutputStream out, OutputStream err) {
        return new Terminal(in, utf8(out), utf8(err), Set.of());
    }

    private static PrintStream utf8(OutputStream out) {
        return new PrintStream(out, true, StandardCharsets.UTF_8);
    }
}
