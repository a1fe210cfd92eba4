package org.lcm4j.internal;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.lcm4j.api.wiring.Wiring;

/** The checked choices for opening a display of either kind. */
public record Plan(
        Start start,
        BoardSource board,
        Wiring wiring,
        Ambient ambient,
        Optional<Duration> refresh,
        OptionalDouble backlightLevel,
        Consumer<String> warnings) {

    /** What is done to the controller first. */
    public enum Start {
        INITIALISE,
        ATTACH
    }
}
