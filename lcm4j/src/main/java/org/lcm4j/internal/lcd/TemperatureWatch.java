package org.lcm4j.internal.lcd;

import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.lcm4j.Status.TemperatureSource;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Thermometer;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.internal.DisplayLock;

/** Reads a thermometer away from the display's locks, and decides whether to believe it. */
public final class TemperatureWatch {
    /** The span of the usual sensors in °C; beyond it a reading is nonsense. */
    public static final double COLDEST = -55;

    public static final double HOTTEST = 125;

    private static final Duration POLL = Duration.ofSeconds(2);
    private static final Duration WATCHDOG = Duration.ofSeconds(1);
    private static final long STALE_NANOS = 15_000_000_000L;
    private static final long FIRST_READING_MILLIS = 1_500;
    // A DS18B20 that has lost its supply reports exactly this. Real heat arrives by way of the degrees below.
    private static final double POWER_UP_READING = 85;
    private static final double NEARLY_POWER_UP_READING = 80;
    private static final double STEADY_RISE = 0.5;

    private final DisplayLock lock;
    private final Consumer<TemperatureWatch> onChange;
    private final Runnable afterReading;
    private final AtomicBoolean reading = new AtomicBoolean();
    private volatile Celsius temperature;
    private TemperatureSource source;
    private double rise;
    private volatile long lastGood;
    private boolean warned;
    private int readingsToSettle;
    private boolean ended;
    private final Thread atExit = new Thread(this::endAtExit, "lcm4j-exit");

    /** After each reading, good or bad, {@code onChange} runs under the lock, and then {@code afterReading}. */
    TemperatureWatch(
            DisplayLock lock, OpenOptions options, Consumer<TemperatureWatch> onChange, Runnable afterReading) {
        this.lock = lock;
        this.onChange = onChange;
        this.afterReading = afterReading;
        this.temperature = options.ambient.orElse(new Celsius(25));
        // A command that is over in a moment would only make the light flash.
        this.readingsToSettle = options.isForCommand ? 2 : 1;
        // Until its first reading, a thermometer counts as failed.
        this.source = options.thermometer.isPresent()
                ? TemperatureSource.FAILED
                : options.ambient.isPresent() ? TemperatureSource.FIXED : TemperatureSource.ASSUMED;
    }

    /** Takes a first reading if it comes soon enough, and keeps reading. The caller must not hold the lock. */
    void start(Thermometer thermometer) {
        lastGood = lock.clock().nanos();
        try {
            Runtime.getRuntime().addShutdownHook(atExit);
        } catch (IllegalStateException exiting) {
            ended = true;
        }
        Thread first = new Thread(() -> poll(thermometer), "lcm4j-thermometer");
        first.setDaemon(true);
        first.start();
        try {
            first.join(FIRST_READING_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        lock.every(POLL, () -> poll(thermometer));
        lock.every(WATCHDOG, this::checkFresh);
    }

    /** Says that no reading will be acted on any more. The caller holds the lock. */
    void end() {
        ended = true;
        try {
            Runtime.getRuntime().removeShutdownHook(atExit);
        } catch (IllegalStateException exiting) {
            // The hook finds nothing left to do.
        }
        if (source == TemperatureSource.MEASURED) {
            onChange.accept(this);
        }
    }

    private void endAtExit() {
        lock.inBackgroundIfFree(this::end);
    }

    private void poll(Thermometer thermometer) {
        if (!reading.compareAndSet(false, true)) {
            return;
        }
        try {
            Celsius value = Objects.requireNonNull(thermometer.read(), "it gave no value");
            lock.inBackground(() -> judge(value));
        } catch (IOException | RuntimeException e) {
            String cause = PlainText.forTerminal(Objects.requireNonNullElse(e.getMessage(), e.toString()));
            lock.inBackground(() -> fail(cause));
        } finally {
            reading.set(false);
        }
        afterReading.run();
    }

    private void checkFresh() {
        if (isStale()) {
            lock.inBackground(() -> {
                if (isStale()) {
                    fail("no reading for 15 seconds");
                }
            });
        }
    }

    private boolean isStale() {
        return lock.clock().nanos() - lastGood >= STALE_NANOS;
    }

    private void judge(Celsius value) {
        boolean measured = source == TemperatureSource.MEASURED;
        if (value.value() < COLDEST || value.value() > HOTTEST) {
            fail("it reads " + value);
        } else if (value.value() == POWER_UP_READING && temperature.value() < NEARLY_POWER_UP_READING) {
            fail("it reads 85 °C, as a DS18B20 does at power-up");
        } else {
            rise = measured ? value.value() - temperature.value() : 0;
            temperature = value;
            source = TemperatureSource.MEASURED;
            lastGood = lock.clock().nanos();
            warned = false;
            readingsToSettle = Math.max(0, readingsToSettle - 1);
            onChange.accept(this);
        }
    }

    private void fail(String cause) {
        source = TemperatureSource.FAILED;
        if (!warned) {
            warned = true;
            lock.warn("the temperature sensor has failed (" + cause
                    + "); the backlight is held to its limit at the hottest, and the contrast stays as it is");
        }
        onChange.accept(this);
    }

    /** Returns whether the temperature is stated, or is measured and will be again. */
    boolean isFollowed() {
        return source == TemperatureSource.FIXED
                || (source == TemperatureSource.MEASURED && readingsToSettle == 0 && !ended);
    }

    Celsius temperature() {
        return temperature;
    }

    /** Returns what a steady rise will have passed by the next reading, so that the limit holds between readings too. */
    Celsius anticipated() {
        return rise > 0 && rise <= STEADY_RISE ? new Celsius(temperature.value() + 2 * rise) : temperature;
    }

    TemperatureSource source() {
        return source;
    }
}
