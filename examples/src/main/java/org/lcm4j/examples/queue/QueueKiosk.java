package org.lcm4j.examples.queue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Program;
import org.lcm4j.Settings;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.Rgb;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.graphics.widget.QrCode;
import org.lcm4j.keys.Key;
import picocli.CommandLine;
import picocli.CommandLine.Unmatched;

/** Take-a-number, with a button that takes a ticket and one that calls the next. In the simulator, type t and n. */
public final class QueueKiosk {
    /** What it says for --help. */
    public static final String HELP = """
            Take-a-number, with two buttons. In the simulator, t takes and n calls the next.
              --counter FILE       Where the numbers are kept. Default: in ~/.local/state/lcm4j.
              --buttons TAKE,NEXT  Their pins. Default: 22,23, or 9,10 on an 8-bit bus.
              --url URL            What the QR code holds; a ticket's has its number appended.
            """;

    private static final long TURN_MILLIS = 50;
    private static final long TICKET_MILLIS = 6000;
    private static final long CALL_MILLIS = 2400;
    private static final long BLINK_MILLIS = 400;
    private static final long IDLE_MILLIS = 30_000;

    private static final Key TAKE = Key.named("t");
    private static final Key NEXT = Key.named("n");

    private final Lcd lcd;
    private final CounterFile file;
    private final Consumer<String> warnings;
    // Keys report on a thread of their own, so they only leave word for the loop.
    private final Queue<QueueScreen.Mode> presses = new ConcurrentLinkedQueue<>();
    private Counter counter;
    private QueueScreen.Mode announcement = QueueScreen.Mode.SERVING;
    private boolean hasLight = true;
    private boolean unsaved;

    private QueueKiosk(Lcd lcd, CounterFile file, Consumer<String> warnings) {
        this.lcd = lcd;
        this.file = file;
        this.warnings = warnings;
        this.counter = file.saved();
        Runnable take = () -> presses.add(QueueScreen.Mode.TICKET);
        Runnable next = () -> presses.add(QueueScreen.Mode.FLASH);
        lcd.keys().on(TAKE, take).on(NEXT, next);
    }

    /** Runs until it is killed. It takes lcmctl's display options, and --counter, --buttons and --url. */
    public static void main(String[] arguments) {
        Program.main(
                arguments,
                HELP,
                options -> run(options, settings -> Lcm.of(settings).open(), System.err::println, () -> {
                    LockSupport.parkNanos(TURN_MILLIS * 1_000_000);
                    return true;
                }));
    }

    /** Runs on the display that {@code open} gives, for as long as {@code nextTurn} waits 50 ms and returns true. */
    public static void run(
            List<String> arguments, Function<Settings, Lcd> open, Consumer<String> warnings, BooleanSupplier nextTurn)
            throws IOException {

        QueueOptions options = new QueueOptions();
        new CommandLine(options)
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .parseArgs(arguments.toArray(String[]::new));
        String url = options.url;
        Settings settings = Settings.fromArguments(options.display);
        List<Pin> pins = pins(options.buttons, settings.wiring());
        if (settings.module() instanceof GraphicModule module
                && QrCode.of(url + Counter.NUMBERS).minimumSize()
                        > QueueScreen.codeSide(module.width(), module.height())) {
            throw new IllegalArgumentException("--url is too long for a QR code on " + module.id() + "; shorten it");
        }
        try (CounterFile file = CounterFile.open(
                        options.counter.isPresent() ? options.counter.get() : usualFile(settings, warnings));
                Lcd lcd = open.apply(settings)) {
            QueueKiosk kiosk = new QueueKiosk(lcd, file, warnings);
            lcd.keys().button(TAKE, pins.get(0)).button(NEXT, pins.get(1));
            if (settings.isSimulated()) {
                System.out.println("Type t to take a ticket (pin " + pins.get(0) + "), or n to call the next (pin "
                        + pins.get(1) + ").");
            }
            kiosk.serve(url, nextTurn);
        }
    }

    private void serve(String url, BooleanSupplier nextTurn) {
        Optional<QueueScreen> shown = Optional.empty();
        long sincePress = 0;
        do {
            for (QueueScreen.Mode press = presses.poll(); press != null; press = presses.poll()) {
                count(press);
                sincePress = 0;
            }
            boolean announcing = announcement == QueueScreen.Mode.TICKET
                    ? sincePress < TICKET_MILLIS
                    : sincePress < CALL_MILLIS && sincePress / BLINK_MILLIS % 2 == 0;
            QueueScreen screen = new QueueScreen(announcing ? announcement : QueueScreen.Mode.SERVING, counter, url);
            if (sincePress == 0 || !shown.equals(Optional.of(screen))) {
                screen.showOn(lcd);
                light(screen.colour());
                shown = Optional.of(screen);
            }
            if (sincePress == IDLE_MILLIS && hasLight) {
                lcd.backlight().fadeTo(0.4, Duration.ofSeconds(2));
            }
            sincePress += TURN_MILLIS;
        } while (nextTurn.getAsBoolean());
    }

    /** Saves the counter before it is shown. People still have to be served when the disk is full. */
    private void count(QueueScreen.Mode press) {
        Counter before = counter;
        counter = press == QueueScreen.Mode.TICKET ? counter.take() : counter.callNext();
        announcement = counter.equals(before) ? QueueScreen.Mode.SERVING : press;
        try {
            if (!counter.equals(file.saved())) {
                file.save(counter);
            }
            unsaved = false;
        } catch (IOException e) {
            if (!unsaved) {
                warnings.accept("counting on without saving: " + e.getMessage());
            }
            unsaved = true;
        }
    }

    private void light(Rgb colour) {
        try {
            if (hasLight && lcd.backlight().isRgb()) {
                lcd.backlight().set(colour);
            } else if (hasLight) {
                lcd.backlight().set(1);
            }
        } catch (HardwareException | IllegalArgumentException e) {
            hasLight = false;
            warnings.accept("running without a backlight: " + e.getMessage());
        }
    }

    /** 22 and 23 are free beside SPI and four data lines; eight data lines leave SPI's own pins free. */
    private static List<Pin> pins(Optional<String> given, Wiring wiring) {
        Collection<Pin> taken =
                wiring.bus() == BusKind.I2C ? List.of() : wiring.pins().values();
        List<Pin> pins = given.isPresent()
                ? Stream.of(given.get().split(",")).map(Pin::parse).distinct().toList()
                : Stream.of(22, 23, 9, 10)
                        .map(Pin::of)
                        .filter(pin -> !taken.contains(pin))
                        .limit(2)
                        .toList();
        if (pins.size() != 2 || !Collections.disjoint(pins, taken)) {
            throw new IllegalArgumentException("--buttons needs two pins that the display does not use, such as 22,23");
        }
        return pins;
    }

    private static Path usualFile(Settings settings, Consumer<String> warnings) throws IOException {
        String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
        String state = System.getenv().getOrDefault("XDG_STATE_HOME", "");
        Path folder = state.startsWith("/") ? Path.of(state, "lcm4j") : Path.of(home, ".local/state/lcm4j");
        if (!settings.isSimulated()) {
            return folder.resolve("queue.txt");
        }
        // A trial must neither move the real queue nor need a home.
        if (!folder.isAbsolute() || !(folder.toFile().mkdirs() || Files.isWritable(folder))) {
            folder = Files.createTempDirectory("lcm4j-queue");
            warnings.accept("there is no home to keep the counter in, so it is in " + folder);
        }
        return folder.resolve("queue-sim.txt");
    }

    /** This program's own options. All others are the display's. */
    static final class QueueOptions {
        @CommandLine.Option(names = "--counter")
        Optional<Path> counter = Optional.empty();

        @CommandLine.Option(names = "--buttons")
        Optional<String> buttons = Optional.empty();

        @CommandLine.Option(names = "--url")
        String url = "https://example.org/q/";

        @Unmatched
        List<String> display = new ArrayList<>();
    }
}
