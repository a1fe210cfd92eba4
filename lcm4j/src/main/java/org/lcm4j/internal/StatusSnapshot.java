package org.lcm4j.internal;

import java.util.OptionalDouble;
import org.lcm4j.Status;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Milliamps;
import org.lcm4j.api.Volts;

/** The values behind a {@link Status}. */
public record StatusSnapshot(
        Celsius temperature,
        Status.TemperatureSource temperatureSource,
        Volts driveVoltage,
        Volts trim,
        Milliamps backlightLimit,
        OptionalDouble backlightLevel,
        boolean isAsleep,
        long busFaults)
        implements Status {}
