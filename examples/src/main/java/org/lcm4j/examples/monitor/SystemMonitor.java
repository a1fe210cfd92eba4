package org.lcm4j.examples.monitor;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Program;
import org.lcm4j.Settings;
import org.lcm4j.api.HardwareException;
import org.lcm4j.graphics.widget.HomeScreen;
import org.lcm4j.keys.Key;
import org.lcm4j.page.Pages;

/** Shows this machine's load, memory, disk, temperature and address. On two rows, down or enter turns the page. */
public final class SystemMonitor {
    /** What it says for --help. */
    public static final String HELP = "CPU, memory, disk, temperature and address of this machine.\n";

    private static final long TURN_MILLIS = 50;
    private static final long PAGE_MILLIS = 4000;
    private static final String GRAPH = "{ graph = \"cpu\", min = 0, max = 100 },";
    private static final String PAGE = """
            [[page]]
            rows = [
              { title = "{host}" },
              { text = "{ip}", right = "{cpu-temperature:%d}°C", scroll = true },
              GRAPH
              { bar = "cpu", label = "CPU" },
              { bar = "memory", label = "MEM" },
              { bar = "disk", label = "DISK" },
            ]
            """;

    private SystemMonitor() {}

    /** Runs until it is killed. It takes lcmctl's display options. */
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

        try (Lcd lcd = open.apply(Settings.fromArguments(arguments));
                Pages pages = Pages.parse(lcd, PAGE.replace("GRAPH", lcd.rows() > 4 ? GRAPH : ""))) {
            try {
                lcd.backlight().set(1);
            } catch (HardwareException | IllegalArgumentException e) {
                warnings.accept("running without a backlight: " + e.getMessage());
            }
            show(lcd, pages, nextTurn);
        }
    }

    private static void show(Lcd lcd, Pages pages, BooleanSupplier nextTurn) {
        AtomicInteger skipped = new AtomicInteger();
        lcd.keys().on(Key.DOWN, skipped::incrementAndGet).on(Key.ENTER, skipped::incrementAndGet);
        long now = 0;
        do {
            if (now % 250 == 0) {
                // A module with few rows needs several screens for the page.
                List<HomeScreen> screens = pages.screens();
                int turn = (int) ((now / PAGE_MILLIS + skipped.get()) % screens.size());
                lcd.show(screens.get(turn).shownFor(Duration.ofMillis(now)));
            }
            now += TURN_MILLIS;
        } while (nextTurn.getAsBoolean());
    }
}
