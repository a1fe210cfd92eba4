package org.lcm4j.api;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.lcm4j.api.internal.text.PlainText;

/**
 * A source of the temperature at the module. An open display reads it every two seconds on a thread of its own, so it
 * may be slow. Any exception counts as a failed sensor.
 */
@FunctionalInterface
public interface Thermometer {
    /** Returns the temperature now. */
    Celsius read() throws IOException;

    /**
     * Reads a sysfs file: a hwmon {@code temp1_input} or a thermal zone's {@code temp}, both in thousandths of a degree,
     * or a 1-Wire {@code w1_slave}.
     */
    static Thermometer file(Path file) {
        requireNonNull(file, "file");
        return () -> SensorFiles.read(file);
    }

    /** Reads the only DS18B20 on the 1-Wire bus. */
    static Thermometer ds18b20() {
        return () -> SensorFiles.read(SensorFiles.onlyDs18b20(SensorFiles.ONE_WIRE));
    }

    /** Reads the DS18B20 with this id, such as {@code 28-0316a2794bff}. */
    static Thermometer ds18b20(String id) {
        if (!id.matches("28-[0-9a-fA-F]{12}")) {
            throw new IllegalArgumentException(
                    "a DS18B20's id looks like 28-0316a2794bff, not '" + PlainText.forTerminal(id) + "'");
        }
        return file(SensorFiles.ONE_WIRE.resolve(id.toLowerCase(Locale.ROOT)).resolve("w1_slave"));
    }
}
