package org.lcm4j.examples;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcm4j.Lcd;
import org.lcm4j.LcdBuilder;
import org.lcm4j.Lcm;
import org.lcm4j.api.HardwareException;
import org.lcm4j.examples.kit.Kiosk;
import org.lcm4j.examples.kit.Options;
import org.lcm4j.examples.kit.Ticker;
import org.lcm4j.sim.LiveView;
import org.lcm4j.sim.Simulator;

/** Opens the display for an example, and turns whatever goes wrong into a short message and an exit status. */
final class Launcher {
    static final int DONE = 0;
    static final int FAULT = 1;
    static final int WRONG_INPUT = 2;

    private final PrintStream out;
    private final PrintStream err;
    private volatile boolean stopped;
    private volatile @Nullable LiveView view;

    Launcher(PrintStream out, PrintStream err) {
        this.out = out;
        this.err = err;
    }

    int run(List<String> words) {
        if (words.isEmpty() || words.contains("--help") || words.contains("-h")) {
            out.print(Example.help());
            return DONE;
        }
        try {
            List<String> arguments = words.stream()
                    .skip(1)
                    .filter(word -> !word.equals("--verbose"))
                    .toList();
            launch(Example.named(words.get(0)), arguments);
            return DONE;
        } catch (IOException | RuntimeException e) {
            boolean wrongInput = e instanceof IllegalArgumentException
                    || e instanceof IOException
                    || e instanceof UncheckedIOException;
            say(
                    wrongInput || e instanceof HardwareException
                            ? String.valueOf(e.getMessage())
                            : "unexpected failure: " + e + "; run it again with --verbose for the details");
            if (words.contains("--verbose")) {
                e.printStackTrace(err);
            }
            return wrongInput ? WRONG_INPUT : FAULT;
        }
    }

    /** Ends the example at its next tick. Any thread may call this. */
    void stop() {
        stopped = true;
    }

    private void launch(Example example, List<String> arguments) throws IOException {
        Options options = Options.parse(arguments, example.optionNames(), warning -> say("warning: " + warning));
        Optional<Duration> limit = options.duration("seconds");
        LcdBuilder<?, ?> builder = Lcm.of(options.settings()).onWarning(options.warnings());
        try (Kiosk kiosk = example.prepare(options);
                Lcd lcd = builder.open()) {
            Ticker ticker = new RealTicker(limit, () -> stopped);
            if (lcd.board() instanceof Simulator simulator) {
                simulate(kiosk, lcd, ticker, simulator);
            } else {
                kiosk.run(lcd, ticker);
            }
        }
    }

    private void simulate(Kiosk kiosk, Lcd lcd, Ticker ticker, Simulator simulator) throws IOException {
        kiosk.keys()
                .forEach(key -> out.println("Key " + key.letter() + ": " + key.purpose() + " (pin " + key.pin() + ")"));
        try (LiveView live = LiveView.of(simulator)) {
            view = live;
            if (kiosk.keys().isEmpty()) {
                kiosk.run(lcd, ticker);
                return;
            }
            try (Keyboard keyboard = Keyboard.open()) {
                kiosk.run(lcd, new KeyPresses(ticker, keyboard.keys(), kiosk.keys(), simulator));
            }
        } finally {
            view = null;
        }
    }

    private void say(String message) {
        LiveView live = view;
        if (live != null) {
            live.keep();
        }
        // A file's name may hold an escape sequence, which a terminal would obey.
        err.println("examples: " + message.replaceAll("[\\p{Cc}\\p{Cf}&&[^\n]]", "?"));
    }
}
