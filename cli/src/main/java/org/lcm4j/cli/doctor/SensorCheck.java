package org.lcm4j.cli.doctor;

import java.io.IOException;
import java.util.Optional;
import org.lcm4j.Settings;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.internal.settings.Setting;

/** Takes one reading from the thermometer. */
final class SensorCheck {
    private static final String SENSOR = "Sensor";
    private static final double POWER_UP_READING = 85;

    private SensorCheck() {}

    static Finding of(Settings settings, Optional<LcdModule> module) {
        Optional<String> sensor = Setting.SENSOR.text(settings);
        if (sensor.isEmpty()) {
            return Setting.AMBIENT
                    .in(settings)
                    .map(fixed -> Finding.ok(SENSOR, "none; ambient is fixed at " + fixed))
                    .orElseGet(() -> Finding.note(
                            SENSOR,
                            "none is set, so 25 °C is assumed",
                            "away from room temperature, set sensor or ambient"));
        }
        try {
            return judge(sensor.get(), Setting.SENSOR.in(settings).orElseThrow().read(), module);
        } catch (IOException e) {
            return Finding.problem(SENSOR, e, "set sensor to ds18b20, or to a temp1_input or temp file under /sys");
        }
    }

    private static Finding judge(String sensor, Celsius reading, Optional<LcdModule> module) {
        String reads = sensor + " reads " + reading;
        if (reading.value() == POWER_UP_READING) {
            return Finding.problem(
                    SENSOR, reads + ", as a DS18B20 does when it has lost its supply", "check its VDD wire");
        }
        return module.filter(rated -> reading.value() < rated.coldest().value()
                        || reading.value() > rated.hottest().value())
                .map(rated -> Finding.problem(
                        SENSOR,
                        reads + ", and " + rated + " works from " + rated.coldest() + " to " + rated.hottest(),
                        "put the sensor at the module, and keep the module within that range"))
                .orElseGet(() -> Finding.ok(SENSOR, reads));
    }
}
