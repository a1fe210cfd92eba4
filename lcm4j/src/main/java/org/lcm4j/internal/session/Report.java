package org.lcm4j.internal.session;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.lcm4j.Status;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Milliamps;
import org.lcm4j.api.Volts;
import org.lcm4j.internal.light.LightReading;

/** How a display was doing at one moment. */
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
        boolean canRead,
        long busFaults)
        implements Status {

    @Override
    public OptionalDouble backlightLevel() {
        return light == null ? OptionalDouble.empty() : OptionalDouble.of(light.level());
    }
}
