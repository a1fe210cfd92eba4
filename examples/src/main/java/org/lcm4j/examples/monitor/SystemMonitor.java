package org.lcm4j.examples.monitor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Settings;
import org.lcm4j.api.HardwareException;
import org.lcm4j.keys.Key;

/** Shows this machine's load, memory, disk, temperature and address. On two rows, down or enter turns the page. */
public final class SystemMonitor {
    private static final long TURN_MILLIS = 50;
    private static final int LOADS_KEPT = 128;

    private SystemMonitor() {}

    /** Runs until it is killed. It takes lcmctl's display options. */
    public static void main(String[] arguments) throws IOException {
        run(List.of(arguments), Lcm::connect, System.err::println, () -> {
            LockSupport.parkNanos(TURN_MILLIS * 1_000_000);
            return true;
        });
    }

    /** Runs on the display that {@code open} gives, for as long as {@code nextTurn} waits 50 ms and returns true. */
    public static void run(
            List<String> arguments, Function<Settings, Lcd> open, Consumer<String> warnings, BooleanSupplier nextTurn)
            throws IOException {

        try (Lcd lcd = open.apply(Settings.fromArguments(arguments))) {
            try {
                lcd.backlight().set(1);
            } catch (HardwareException | IllegalArgumentException e) {
                warnings.accept("running without a backlight: " + e.getMessage());
            }
            show(lcd, new Machine(Path.of("/"))::read, nextTurn);
        }
    }

    static void show(Lcd lcd, Supplier<Machine.Reading> readings, BooleanSupplier nextTurn) {
        double[] loads = new double[LOADS_KEPT];
        Arrays.fill(loads, Double.NaN);
        AtomicInteger skipped = new AtomicInteger();
        lcd.keys().on(Key.DOWN, skipped::incrementAndGet).on(Key.ENTER, skipped::incrementAndGet);
        long now = 0;
        do {
            if (now % 1000 == 0) {
                Machine.Reading reading = readings.get();
                System.arraycopy(loads, 1, loads, 0, LOADS_KEPT - 1);
                loads[LOADS_KEPT - 1] = reading.cpu();
                new MonitorScreen(reading, loads, now / 1000 + (long) skipped.get() * MonitorScreen.SECONDS_A_PAGE)
                        .showOn(lcd);
            }
            now += TURN_MILLIS;
        } while (nextTurn.getAsBoolean());
    }
}
