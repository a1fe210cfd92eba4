package org.lcm4j.examples.notices;

import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Program;
import org.lcm4j.Settings;
import org.lcm4j.api.HardwareException;
import org.lcm4j.keys.Key;
import picocli.CommandLine;
import picocli.CommandLine.Unmatched;

/** Shows the texts and pictures in a folder, in turn. The key {@code down} or {@code enter} turns the page at once. */
public final class NoticeBoard {
    /** What it says for --help. */
    public static final String HELP = """
            The texts and pictures in a folder, in turn.
              --folder FOLDER      The notices. Default: a sample.
              --dwell SECONDS      How long each page stays. Default: 5.
            """;

    private static final long TURN_MILLIS = 50;

    private NoticeBoard() {}

    /** Runs until it is killed. It takes lcmctl's display options, {@code --folder} and {@code --dwell}. */
    public static void main(String[] arguments) {
        Program.main(
                arguments,
                HELP,
                options -> run(options, Lcm::connect, System.err::println, () -> {
                    LockSupport.parkNanos(TURN_MILLIS * 1_000_000);
                    return true;
                }));
    }

    /** Runs on the display that {@code open} gives, for as long as {@code nextTurn} waits 50 ms and returns true. */
    public static void run(
            List<String> arguments, Function<Settings, Lcd> open, Consumer<String> warnings, BooleanSupplier nextTurn)
            throws IOException {

        BoardOptions options = new BoardOptions();
        new CommandLine(options)
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .parseArgs(arguments.toArray(String[]::new));
        Settings settings = Settings.fromArguments(options.display);
        Optional<Path> given = options.folder;
        double dwell = options.dwell;
        if (!(dwell >= 0.1)) {
            throw new IllegalArgumentException("--dwell must be at least 0.1 seconds");
        }
        Path folder = given.isPresent() ? given.get() : sample();
        if (!Files.isDirectory(folder) || !Files.isReadable(folder)) {
            throw new IOException("cannot read " + folder + ": " + NoticeFolder.problem(folder)
                    + "; name a folder of notices with --folder");
        }
        try (Lcd lcd = open.apply(settings)) {
            try {
                lcd.backlight().set(1);
            } catch (HardwareException | IllegalArgumentException e) {
                warnings.accept("running without a backlight: " + e.getMessage());
            }
            // That a character module leaves out the sample's picture is nothing for the user to mend.
            NoticeFolder notices = new NoticeFolder(folder, lcd, given.isPresent() ? warnings : warning -> {});
            show(lcd, notices, Math.round(dwell * 1000), nextTurn);
        }
    }

    private static void show(Lcd lcd, NoticeFolder notices, long dwellMillis, BooleanSupplier nextTurn) {
        AtomicBoolean asked = new AtomicBoolean();
        lcd.keys().on(Key.DOWN, () -> asked.set(true)).on(Key.ENTER, () -> asked.set(true));
        Runnable nothing = new Notice("", "No notices").pagesFor(lcd).get(0);
        Runnable shown = () -> {};
        long due = dwellMillis;
        long now = 0;
        do {
            if (now % 1000 == 0) {
                notices.scan();
            }
            boolean turning = asked.getAndSet(false) || now >= due;
            if (turning) {
                notices.turn();
            }
            Runnable page = notices.page().orElse(nothing);
            if (turning || !page.equals(shown)) {
                page.run();
                shown = page;
                due = now + dwellMillis;
            }
            now += TURN_MILLIS;
        } while (nextTurn.getAsBoolean());
    }

    private static Path sample() throws IOException {
        URL sample = NoticeBoard.class.getResource("sample");
        if (sample == null) {
            throw new IllegalArgumentException("name a folder of notices with --folder");
        }
        URI place = URI.create(sample.toString());
        // The jar stays open for as long as the program runs.
        return place.getScheme().equals("jar")
                ? FileSystems.newFileSystem(place, Map.of()).provider().getPath(place)
                : Path.of(place);
    }

    /** This program's own options. All others are the display's. */
    static final class BoardOptions {
        @CommandLine.Option(names = "--folder")
        Optional<Path> folder = Optional.empty();

        @CommandLine.Option(names = "--dwell")
        double dwell = 5;

        @Unmatched
        List<String> display = new ArrayList<>();
    }
}
