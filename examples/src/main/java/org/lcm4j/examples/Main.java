package org.lcm4j.examples;

import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Program;
import org.lcm4j.Settings;
import org.lcm4j.api.HardwareException;
import org.lcm4j.examples.hello.HelloGraphic;
import org.lcm4j.examples.monitor.SystemMonitor;
import org.lcm4j.examples.notices.NoticeBoard;
import org.lcm4j.examples.queue.QueueKiosk;
import org.lcm4j.examples.thermostat.Thermostat;
import org.lcm4j.sim.LiveView;
import org.lcm4j.sim.Simulator;
import picocli.CommandLine;
import picocli.CommandLine.Unmatched;

/** The entry point of {@code examples.jar}, which runs an example by name. The examples need nothing from here. */
public final class Main {
    private static final long TURN_NANOS = 50_000_000;
    private static final String HELP = String.join(
            "\n",
            "Usage: java -jar examples.jar NAME [--seconds N] [OPTION...]",
            "It stops after so many seconds, or else at Ctrl-C or SIGTERM. With --sim, --snapshot FILE saves the glass then.\n",
            "hello: A greeting, which stays on the glass.\n",
            "system-monitor: " + SystemMonitor.HELP,
            "queue: " + QueueKiosk.HELP,
            "notice-board: " + NoticeBoard.HELP,
            "thermostat: " + Thermostat.HELP);

    private final PrintStream out;
    private final PrintStream err;
    private volatile boolean stopped;
    private volatile Optional<LiveView> view = Optional.empty();

    @CommandLine.Option(names = "--seconds")
    private volatile double seconds = Double.POSITIVE_INFINITY;

    @Unmatched
    private List<String> rest = new ArrayList<>();

    private volatile long start = System.nanoTime();

    Main(PrintStream out, PrintStream err) {
        this.out = out;
        this.err = err;
    }

    /** Runs one example, and exits with its status. Ctrl-C and SIGTERM are a kiosk's regular end. */
    public static void main(String[] arguments) {
        Main launcher = new Main(System.out, System.err);
        CompletableFuture<Integer> status = new CompletableFuture<>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            launcher.stop();
            Runtime.getRuntime()
                    .halt(status.completeOnTimeout(1, 10, TimeUnit.SECONDS).join());
        }));
        try {
            status.complete(launcher.run(List.of(arguments)));
        } finally {
            status.complete(1);
        }
        System.exit(status.join());
    }

    /** Returns 0, or 2 for wrong input, or 1 for any other failure. */
    int run(List<String> words) {
        Program.Body example = arguments -> {
            parse(arguments.subList(1, arguments.size()));
            launch(arguments.get(0), rest, this::open, warning -> say("warning: " + warning), this::nextTurn);
        };
        try {
            return Program.run(words.isEmpty() ? List.of("--help") : words, HELP, example, out::print, this::say);
        } finally {
            view.ifPresent(LiveView::close);
        }
    }

    static void launch(
            String name,
            List<String> arguments,
            Function<Settings, Lcd> open,
            Consumer<String> warnings,
            BooleanSupplier nextTurn)
            throws IOException {
        switch (name.toLowerCase(Locale.ROOT)) {
            case "hello" -> hello(open.apply(Settings.fromArguments(arguments)), warnings);
            case "system-monitor" -> SystemMonitor.run(arguments, open, warnings, nextTurn);
            case "queue" -> QueueKiosk.run(arguments, open, warnings, nextTurn);
            case "notice-board" -> NoticeBoard.run(arguments, open, warnings, nextTurn);
            case "thermostat" -> thermostat(arguments, nextTurn);
            default ->
                throw new IllegalArgumentException("there is no example '" + name
                        + "'; start with one of hello, system-monitor, queue, notice-board, thermostat");
        }
    }

    private static void hello(Lcd lcd, Consumer<String> warnings) {
        try (lcd) {
            try {
                lcd.backlight().set(1);
            } catch (HardwareException | IllegalArgumentException e) {
                warnings.accept("running without a backlight: " + e.getMessage());
            }
            if (lcd instanceof GraphicLcd graphic) {
                HelloGraphic.greet(graphic);
            } else {
                lcd.text("Hello, world!");
            }
        }
    }

    /** It runs until it is interrupted. */
    private static void thermostat(List<String> arguments, BooleanSupplier nextTurn) throws IOException {
        Thread running = Thread.currentThread();
        ForkJoinPool.commonPool().execute(() -> {
            boolean goesOn = true;
            while (goesOn) {
                goesOn = nextTurn.getAsBoolean();
            }
            running.interrupt();
        });
        try {
            Thermostat.run(arguments);
        } catch (InterruptedException ended) {
            // That is its regular end.
        }
    }

    /** Takes this launcher's own options, and leaves the rest for the example. */
    private void parse(List<String> words) {
        new CommandLine(this)
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .parseArgs(words.toArray(String[]::new));
        if (!(seconds >= 0)) {
            throw new IllegalArgumentException("--seconds must be 0 or more");
        }
    }

    private Lcd open(Settings settings) {
        Lcd lcd = Lcm.of(settings)
                .onWarning(warning -> say("warning: " + warning))
                .open();
        if (lcd.board() instanceof Simulator simulator) {
            view = Optional.of(LiveView.of(simulator));
        }
        start = System.nanoTime();
        return lcd;
    }

    private boolean nextTurn() {
        LockSupport.parkNanos(TURN_NANOS - (System.nanoTime() - start) % TURN_NANOS);
        return !stopped && (System.nanoTime() - start) / 1e9 < seconds;
    }

    /** Ends the example at its next turn. Any thread may call this. */
    void stop() {
        stopped = true;
    }

    private void say(String message) {
        view.ifPresent(LiveView::keep);
        // A file's name may hold an escape sequence, which a terminal would obey.
        err.println("examples: " + message.replaceAll("[\\p{Cc}\\p{Cf}&&[^\n]]", "?"));
    }
}
