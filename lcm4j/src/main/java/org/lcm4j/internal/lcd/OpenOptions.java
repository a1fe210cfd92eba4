package org.lcm4j.internal.lcd;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.lcm4j.api.BacklightOutput;
import org.lcm4j.api.bus.Bus;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.internal.BoardSource;
import org.lcm4j.internal.PinCheck;
import org.lcm4j.internal.keys.KeyWiring;

/** The checked choices for opening a display of either kind. */
public record OpenOptions(
        Start start,
        BoardSource board,
        boolean isBoardBorrowed,
        boolean isFromSettings,
        Optional<Bus> bus,
        Wiring wiring,
        KeyWiring keys,
        TemperatureInput ambient,
        Optional<Duration> refresh,
        OptionalDouble backlightLevel,
        Optional<BacklightOutput> backlightOutput,
        List<String> warningsAtOpen,
        Consumer<String> warnings) {

    /** What is done to the controller first. */
    public enum Start {
        INITIALISE,
        ATTACH
    }

    PinCheck pins() {
        return PinCheck.of(wiring).with(keys.pins());
    }
}
