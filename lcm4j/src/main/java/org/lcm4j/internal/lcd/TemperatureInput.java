package org.lcm4j.internal.lcd;

import java.util.Optional;
import org.lcm4j.Status;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Thermometer;
import org.lcm4j.api.internal.Checks;

/** What is known of the temperature before any reading, and the thermometer if there is one. */
public record TemperatureInput(
        Celsius temperature, Status.TemperatureSource source, Optional<Thermometer> thermometer) {
    /** The span of the usual sensors; beyond it a reading is nonsense. */
    static final double COLDEST = -55;

    static final double HOTTEST = 125;

    private static final Celsius ROOM = new Celsius(25);

    public static TemperatureInput assumed() {
        return new TemperatureInput(ROOM, Status.TemperatureSource.ASSUMED, Optional.empty());
    }

    public static TemperatureInput fixed(Celsius temperature) {
        Checks.range("the ambient temperature in °C", temperature.value(), COLDEST, HOTTEST);
        return new TemperatureInput(temperature, Status.TemperatureSource.FIXED, Optional.empty());
    }

    /** Until its first reading, a thermometer counts as failed. */
    public static TemperatureInput measured(Thermometer thermometer) {
        return new TemperatureInput(ROOM, Status.TemperatureSource.FAILED, Optional.of(thermometer));
    }
}
