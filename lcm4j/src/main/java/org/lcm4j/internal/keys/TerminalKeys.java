package org.lcm4j.internal.keys;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.lcm4j.keys.Key;
import org.lcm4j.sim.internal.terminal.Tty;

/** Standard input as the keys of a simulated display. A terminal gives them without Enter and without echo. */
final class TerminalKeys {
    private static final List<Key> ARROWS = List.of(Key.UP, Key.DOWN, Key.RIGHT, Key.LEFT);
    private static final Map<Character, Key> TYPED = Map.of(
            '\n',
            Key.ENTER,
            Tty.ESCAPE,
            Key.ESCAPE,
            '\b',
            Key.ESCAPE,
            '\177',
            Key.ESCAPE,
            '\t',
            Key.MENU,
            ' ',
            Key.named("space"),
            '+',
            Key.CLOCKWISE,
            '=',
            Key.CLOCKWISE,
            '-',
            Key.ANTICLOCKWISE);

    private TerminalKeys() {}

    /** Starts to read, if standard input is this process's to read, and returns what stops it. */
    static Runnable watch(Consumer<Key> keys, Runnable atEnd) {
        try {
            if (Tty.isKeyboard() && !Tty.isInForeground()) {
                return () -> {};
            }
            Runnable restore = Tty.isKeyboard() ? Tty.useSingleKeys() : () -> {};
            Thread reader = new Thread(
                    () -> {
                        read(Tty.standardInput(), keys);
                        atEnd.run();
                    },
                    "lcm4j-keys");
            reader.setDaemon(true);
            reader.start();
            return () -> {
                reader.interrupt();
                restore.run();
            };
        } catch (IOException noTerminal) {
            return () -> {};
        }
    }

    static void read(InputStream in, Consumer<Key> keys) {
        PushbackReader reader = new PushbackReader(new InputStreamReader(in, StandardCharsets.US_ASCII));
        try {
            for (int typed = Tty.readKey(reader);
                    typed >= 0 && !Thread.currentThread().isInterrupted();
                    typed = Tty.readKey(reader)) {
                keyOf((char) typed).ifPresent(keys);
            }
        } catch (IOException ended) {
            Thread.currentThread().interrupt();
        }
    }

    private static Optional<Key> keyOf(char typed) {
        if (Tty.ARROWS.indexOf(typed) >= 0) {
            return Optional.of(ARROWS.get(Tty.ARROWS.indexOf(typed)));
        }
        return Character.isLetterOrDigit(typed)
                ? Optional.of(Key.named(String.valueOf(typed)))
                : Optional.ofNullable(TYPED.get(typed));
    }
}
