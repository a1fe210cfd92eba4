package org.lcm4j.sim.internal.render;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What an output can show.
 *
 * @param interactive whether it is a screen that can be redrawn, and not a file or a pipe
 * @param colour whether it takes colours
 * @param unicode whether it takes UTF-8, and not just ASCII
 */
public record OutputAbilities(boolean interactive, boolean colour, boolean unicode, int columns, int lines) {
    private static final int USUAL_COLUMNS = 80;
    private static final int USUAL_LINES = 24;

    /** Returns a file or a pipe. */
    public static OutputAbilities plain(Charset charset) {
        return new OutputAbilities(
                false, false, charset.equals(StandardCharsets.UTF_8), Integer.MAX_VALUE, Integer.MAX_VALUE);
    }

    public static OutputAbilities ofStandardOutput() {
        boolean unicode = "UTF-8".equalsIgnoreCase(System.getProperty("native.encoding"));
        File device = screenDevice();
        if (device == null || "dumb".equals(System.getenv("TERM"))) {
            return plain(unicode ? StandardCharsets.UTF_8 : StandardCharsets.US_ASCII);
        }
        boolean colour = System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
        int[] size = sizeOf(device);
        return new OutputAbilities(true, colour, unicode, size[1], size[0]);
    }

    // System.console() is null whenever the input is piped, so the kernel is asked where it can be.
    @SuppressWarnings("SystemConsoleNull") // Java 17 has no Console.isTerminal.
    private static @Nullable File screenDevice() {
        try {
            String target = Files.readSymbolicLink(Path.of("/proc/self/fd/1")).toString();
            return target.startsWith("/dev/pts/") || target.startsWith("/dev/tty") ? new File(target) : null;
        } catch (IOException noProc) {
            return System.console() == null ? null : new File("/dev/tty");
        }
    }

    /** Returns lines and columns, which Java itself has no call for. */
    private static int[] sizeOf(File device) {
        int[] usual = {USUAL_LINES, USUAL_COLUMNS};
        try (InputStream answer = new ProcessBuilder("stty", "size")
                .redirectInput(device)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start()
                .getInputStream()) {
            String[] words = new String(answer.readAllBytes(), StandardCharsets.US_ASCII)
                    .strip()
                    .split(" ", -1);
            int[] size = {Integer.parseInt(words[0]), Integer.parseInt(words[words.length - 1])};
            return size[0] > 1 && size[1] > 1 ? size : usual;
        } catch (IOException | NumberFormatException unknown) {
            return usual;
        }
    }
}
