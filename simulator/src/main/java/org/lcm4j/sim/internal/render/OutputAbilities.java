package org.lcm4j.sim.internal.render;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.lcm4j.sim.internal.terminal.Tty;

/** What an output can show. */
public record OutputAbilities(Medium medium, Charset charset, int columns, int lines) {
    /** What the output goes to. */
    public enum Medium {
        FILE_OR_PIPE,
        PLAIN_SCREEN,
        COLOUR_SCREEN
    }

    /** Returns a file or a pipe. */
    public static OutputAbilities plain(Charset charset) {
        return new OutputAbilities(
                Medium.FILE_OR_PIPE, Objects.requireNonNull(charset), Integer.MAX_VALUE, Integer.MAX_VALUE);
    }

    public static OutputAbilities ofStandardOutput() {
        boolean unicode = "UTF-8".equalsIgnoreCase(System.getProperty("native.encoding"));
        Charset charset = unicode ? StandardCharsets.UTF_8 : StandardCharsets.US_ASCII;
        if (!Tty.isScreen()) {
            return plain(charset);
        }
        Medium screen =
                System.getenv().getOrDefault("NO_COLOR", "").isEmpty() ? Medium.COLOUR_SCREEN : Medium.PLAIN_SCREEN;
        Tty.TtySize size = Tty.size();
        return new OutputAbilities(screen, charset, size.columns(), size.lines());
    }

    /** Returns whether it can be redrawn. */
    public boolean interactive() {
        return medium != Medium.FILE_OR_PIPE;
    }

    boolean colour() {
        return medium == Medium.COLOUR_SCREEN;
    }

    boolean unicode() {
        return charset.equals(StandardCharsets.UTF_8);
    }
}
