package org.lcm4j.cli.command;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import org.lcm4j.api.board.Clock;

/** Holds each frame back until its time. */
final class FrameSchedule {
    private final Clock clock;
    private final OptionalLong fixedNanos;
    private long due;
    private long holdNanos;

    /** Paces by a fixed rate if there is one, and otherwise by each frame's own delay. */
    FrameSchedule(Clock clock, Optional<Double> framesPerSecond) {
        this.clock = clock;
        this.fixedNanos = framesPerSecond.isPresent()
                ? OptionalLong.of(Math.round(1e9 / framesPerSecond.get()))
                : OptionalLong.empty();
        this.due = clock.nanos();
    }

    /** Waits for the frame before to have had its time, and notes how long the coming one asks to stay. */
    void await(Duration delay) {
        long now = clock.nanos();
        // Counting from the schedule keeps the rate true; after a stall it starts anew, rather than race to catch up.
        due = now - due > holdNanos ? now : due + holdNanos;
        clock.waitUntil(due);
        holdNanos = fixedNanos.orElse(delay.toNanos());
    }
}
