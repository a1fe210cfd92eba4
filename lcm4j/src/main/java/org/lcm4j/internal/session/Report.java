package org.lcm4j.internal.session;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.lcm4j.Status;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Milliamps;
import org.lcm4j.api.Volts;
import org.lcm4j.internal.light.LightReading;

/**
 * How a display was doing at one moment.
 *
 * @param hasKeys whether a key can come, from a wire, a simulator or a server's client
 * @param isStill whether no row scrolls and no layer is due to go
 */
public record Report(
        Celsius temperature,
        Status.TemperatureSource temperatureSource,
        Volts driveVoltage,
        Volts trim,
        Milliamps backlightLimit,
        @Nullable LightReading light,
        boolean isAsleep,
        boolean isPoweredDown,
        boolean isServed,
        boolean hasKeys,
        boolean isStill,
        boolean canRead,
        long busFaults)
        implements Status {

    @Override
    public OptionalDouble backlightLevel() {
        return light == null ? OptionalDouble.empty() : OptionalDouble.of(light.level());
    }
}
