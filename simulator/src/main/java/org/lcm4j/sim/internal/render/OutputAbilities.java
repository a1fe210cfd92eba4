package org.lcm4j.sim.internal.render;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.lcm4j.sim.internal.terminal.Tty;

/**
 * What an output can show.
 *
 * @param interactive whether it is a screen that can be redrawn, and not a file or a pipe
 * @param colour whether it takes colours
 * @param unicode whether it takes UTF-8, and not just ASCII
 */
public record OutputAbilities(boolean interactive, boolean colour, boolean unicode, int columns, int lines) {

    /** Returns a file or a pipe. */
    public static OutputAbilities plain(Charset charset) {
        return new OutputAbilities(
                false, false, charset.equals(StandardCharsets.UTF_8), Integer.MAX_VALUE, Integer.MAX_VALUE);
    }

    public static OutputAbilities ofStandardOutput() {
        boolean unicode = "UTF-8".equalsIgnoreCase(System.getProperty("native.encoding"));
        if (!Tty.isScreen()) {
            return plain(unicode ? StandardCharsets.UTF_8 : StandardCharsets.US_ASCII);
        }
        boolean colour = System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
        Tty.TtySize size = Tty.size();
        return new OutputAbilities(true, colour, unicode, size.columns(), size.lines());
    }
}
