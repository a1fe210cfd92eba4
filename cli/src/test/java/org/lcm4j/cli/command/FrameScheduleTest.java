package org.lcm4j.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lcm4j.Modules;
import org.lcm4j.api.board.Clock;
import org.lcm4j.sim.Simulator;

class FrameScheduleTest {
    private final Clock clock = Simulator.of(Modules.AMG12864R2).clock();

    /** Returns when each frame is let through, given how long each takes to send. */
    private List<Long> millis(Optional<Double> rate, long delayMillis, long... sendingMillis) {
        FrameSchedule pace = new FrameSchedule(clock, rate);
        List<Long> times = new ArrayList<>();
        for (long sending : sendingMillis) {
            pace.await(Duration.ofMillis(delayMillis));
            times.add(clock.nanos() / 1_000_000);
            clock.waitUntil(clock.nanos() + sending * 1_000_000);
        }
        return times;
    }

    @Test
    void aRateOverridesDelaysAndDoesNotDrift() {
        assertThat(millis(Optional.of(10.0), 500, 30, 30, 30, 30)).containsExactly(0L, 100L, 200L, 300L);
    }

    @Test
    void framesKeepTheirOwnDelaysAndDoNotRaceAfterAStall() {
        assertThat(millis(Optional.empty(), 50, 1, 400, 1, 1)).containsExactly(0L, 50L, 450L, 500L);
    }

    @Test
    void framesWithoutDelaysGoAtOnce() {
        assertThat(millis(Optional.empty(), 0, 2, 2, 2)).containsExactly(0L, 2L, 4L);
    }
}
