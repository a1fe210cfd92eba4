package org.lcm4j.internal.keys;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcm4j.keys.Key;

/** Standard input as the keys of a simulated display. A terminal gives them without Enter and without echo. */
final class TerminalKeys {
    private static final int ESCAPE = 0x1B;
    // The rest of an arrow key's sequence follows its escape well within this, even over a network.
    private static final int SEQUENCE_MILLIS = 40;

    // A shell puts the terminal back when its input ends, so that happens however this process ends.
    private static final String SINGLE_KEYS = """
            old=$(stty -g </dev/tty) || exit
            trap 'stty "$old" </dev/tty' EXIT; trap exit INT TERM HUP QUIT; trap '' TTOU
            stty -icanon -echo min 1 time 0 susp undef </dev/tty; echo; read -r _
            """;

    private static final Map<Character, Key> ARROWS = Map.of('A', Key.UP, 'B', Key.DOWN, 'C', Key.RIGHT, 'D', Key.LEFT);
    private static final Map<Character, Key> TYPED = Map.of(
            '\n', Key.ENTER,
            '\b', Key.ESCAPE,
            '\177', Key.ESCAPE,
            '\t', Key.MENU,
            ' ', Key.named("space"),
            '+', Key.CLOCKWISE,
            '=', Key.CLOCKWISE,
            '-', Key.ANTICLOCKWISE);

    private TerminalKeys() {}

    /** Starts to read, if standard input is this process's to read, and returns what stops it. */
    static Runnable watch(Consumer<Key> keys, Runnable atEnd) {
        try {
            String input = Files.readSymbolicLink(Path.of("/proc/self/fd/0")).toString();
            boolean terminal = input.startsWith("/dev/pts") || input.startsWith("/dev/tty");
            // When standard input was closed, the first file that the JVM opened has taken its number.
            if (terminal ? !isInForeground() : input.startsWith(System.getProperty("java.home"))) {
                return () -> {};
            }
            Process singleKeys = terminal ? useSingleKeys() : null;
            Thread reader = new Thread(
                    () -> {
                        read(System.in, keys);
                        atEnd.run();
                    },
                    "lcm4j-keys");
            reader.setDaemon(true);
            reader.start();
            return () -> {
                reader.interrupt();
                restore(singleKeys);
            };
        } catch (IOException noTerminal) {
            return () -> {};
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

    private static Process useSingleKeys() throws IOException {
        Process shell = new ProcessBuilder("sh", "-c", SINGLE_KEYS)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        shell.getInputStream().readNBytes(1);
        return shell;
    }

    private static void restore(@Nullable Process shell) {
        if (shell != null) {
            shell.destroy();
            shell.onExit().join();
        }
    }

    static void read(InputStream in, Consumer<Key> keys) {
        try {
            int typed = in.read();
            while (typed >= 0 && !Thread.currentThread().isInterrupted()) {
                if (typed != ESCAPE) {
                    press(typedKey((char) typed), keys);
                } else if (!isMoreComing(in)) {
                    keys.accept(Key.ESCAPE);
                } else {
                    typed = in.read();
                    if (typed != '[' && typed != 'O') {
                        keys.accept(Key.ESCAPE);
                        continue;
                    }
                    press(ARROWS.get(endOfSequence(in)), keys);
                }
                typed = in.read();
            }
        } catch (IOException | InterruptedException ended) {
            Thread.currentThread().interrupt();
        }
    }

    private static @Nullable Key typedKey(char typed) {
        return typed < 0x80 && Character.isLetterOrDigit(typed) ? Key.named(String.valueOf(typed)) : TYPED.get(typed);
    }

    private static boolean isMoreComing(InputStream in) throws IOException, InterruptedException {
        if (in.available() == 0) {
            Thread.sleep(SEQUENCE_MILLIS);
        }
        return in.available() > 0;
    }

    private static char endOfSequence(InputStream in) throws IOException {
        int last = in.read();
        while (last >= ' ' && last < '@') {
            last = in.read();
        }
        return (char) last;
    }

    private static void press(@Nullable Key key, Consumer<Key> keys) {
        if (key != null) {
            keys.accept(key);
        }
    }
}
