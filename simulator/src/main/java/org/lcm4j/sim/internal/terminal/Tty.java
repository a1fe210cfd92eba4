package org.lcm4j.sim.internal.terminal;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;

/** The terminal of this process: whether there is one, its size, and single keys from it. */
public final class Tty {
    /** What {@link #readKey} returns for the arrow keys: up, down, right and left. */
    public static final String ARROWS = "↑↓→←";

    public static final char ESCAPE = 0x1B;

    // The rest of an arrow key's sequence follows its escape well within this, even over a network.
    private static final long SEQUENCE_NANOS = 40_000_000;
    // A shell puts the terminal back when its input ends, so that happens however this process ends. Ctrl-Z is turned
    // off, since it would hand the user's shell a terminal with no echo.
    private static final String SINGLE_KEYS = """
        old=$(stty -g <"$0") || exit
        trap 'stty "$old" <"$0"' EXIT; trap exit INT TERM HUP QUIT; trap '' TTOU
        stty -icanon -echo min 1 time 0 susp undef <"$0"; echo; read -r _
        """;

    private Tty() {}

    /** A terminal's size in characters. */
    public record TtySize(int columns, int lines) {}

    /** Returns standard input, or an empty one if it was closed and a file of the JVM's has taken its number. */
    public static InputStream standardInput() {
        return fileBehind(0).endsWith("/lib/modules") ? InputStream.nullInputStream() : System.in;
    }

    public static boolean isKeyboard() {
        return isTerminal(fileBehind(0));
    }

    /** Returns whether standard output is a terminal that can redraw. */
    public static boolean isScreen() {
        return isTerminal(fileBehind(1)) && !"dumb".equals(System.getenv("TERM"));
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

    /** Returns false for a background job, which is stopped if it touches its terminal. */
    public static boolean isInForeground() throws IOException {
        String stat = Files.readString(Path.of("/proc/self/stat"));
        String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
        String ownGroup = fields[2];
        String foregroundGroup = fields[5];
        return foregroundGroup.equals(ownGroup) || foregroundGroup.equals("-1");
    }

    /** Returns the size of the screen, or the usual one if it does not tell. */
    public static TtySize size() {
        TtySize usual = new TtySize(80, 24);
        try (InputStream answer = shell("stty size <\"$0\"", 1).getInputStream()) {
            String[] words = new String(answer.readAllBytes(), StandardCharsets.US_ASCII)
                    .strip()
                    .split(" ", -1);
            TtySize size = new TtySize(Integer.parseInt(words[words.length - 1]), Integer.parseInt(words[0]));
            return size.columns > 1 && size.lines > 1 ? size : usual;
        } catch (IOException | NumberFormatException unknown) {
            return usual;
        }
    }

    /** Has the keyboard give keys without Enter and without echo, and returns what puts it back. */
    public static Runnable useSingleKeys() throws IOException {
        Process shell = shell(SINGLE_KEYS, 0);
        shell.getInputStream().readNBytes(1);
        return () -> {
            shell.destroy();
            shell.onExit().join();
        };
    }

    private static Process shell(String script, int descriptor) throws IOException {
        return new ProcessBuilder("sh", "-c", script, fileBehind(descriptor))
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    /** Returns the next key's character, or -1 at the end. Keys with a sequence, other than the arrows, are passed over. */
    public static int readKey(PushbackReader keys) throws IOException {
        while (true) {
            int typed = keys.read();
            if (typed == ESCAPE && !keys.ready()) {
                LockSupport.parkNanos(SEQUENCE_NANOS);
            }
            if (typed != ESCAPE || !keys.ready()) {
                return typed;
            }
            int next = keys.read();
            if (next != '[' && next != 'O') {
                keys.unread(next);
                return ESCAPE;
            }
            do {
                next = keys.read();
            } while (next >= ' ' && next < '@');
            if (next >= 'A' && next <= 'D') {
                return ARROWS.charAt(next - 'A');
            }
        }
    }
}
