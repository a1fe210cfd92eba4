package org.lcm4j.cli.setup.doctor;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.lcm4j.Settings;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.internal.settings.Setting;

/** Takes one reading from the thermometer. */
final class SensorCheck {
    /** A DS18B20 takes 750 ms. */
    static final Duration LONGEST_READING = Duration.ofSeconds(5);

    private static final String SILENT = " gives no reading";

    private static final String CHOICES = "set sensor to ds18b20, or to a temp1_input or temp file under /sys";
    private static final double POWER_UP_READING = 85;

    private SensorCheck() {}

    static Finding of(Settings settings, Optional<LcdModule> module, Duration patience) {
        Optional<String> sensor = Setting.SENSOR.text(settings);
        if (sensor.isEmpty()) {
            return Setting.AMBIENT
                    .in(settings)
                    .map(fixed -> Aspect.SENSOR.ok("none; ambient is fixed at " + fixed))
                    .orElseGet(() -> Aspect.SENSOR.note(
                            "none is set, so the contrast is for 25 °C, and the backlight for the hottest",
                            "for more light, or away from room temperature, set sensor or ambient"));
        }
        // A read from a pipe or a stuck driver cannot be interrupted, so it is left behind on a thread of its own.
        FutureTask<Celsius> reading =
                new FutureTask<>(Setting.SENSOR.in(settings).orElseThrow()::read);
        Thread reader = new Thread(reading, "lcmctl-sensor");
        reader.setDaemon(true);
        reader.start();
        try {
            return judge(sensor.get(), reading.get(patience.toNanos(), TimeUnit.NANOSECONDS), module);
        } catch (ExecutionException e) {
            return Aspect.SENSOR.ofMessage(
                    String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage()), CHOICES);
        } catch (TimeoutException e) {
            return Aspect.SENSOR.problem(
                    sensor.get() + SILENT + " within " + patience.toSeconds() + " s", "check its wires, or " + CHOICES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Aspect.SENSOR.note(sensor.get() + SILENT + ", since the check was stopped", "");
        }
    }

    static boolean isSilence(Finding finding) {
        return finding.text().contains(SILENT);
    }

    private static Finding judge(String sensor, Celsius reading, Optional<LcdModule> module) {
        String reads = sensor + " reads " + reading;
        if (reading.value() == POWER_UP_READING) {
            return Aspect.SENSOR.problem(
                    reads + ", as a DS18B20 does when it has lost its supply", "check its VDD wire");
        }
        return module.filter(rated -> reading.value() < rated.coldest().value()
                        || reading.value() > rated.hottest().value())
                .map(rated -> Aspect.SENSOR.problem(
                        reads + ", and " + rated + " works from " + rated.coldest() + " to " + rated.hottest(),
                        "put the sensor at the module, and keep the module within that range"))
                .orElseGet(() -> Aspect.SENSOR.ok(reads));
    }
}
