package org.lcm4j.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class DrawingQueueTest {
    private long now;
    private final DrawingQueue turns = new DrawingQueue(() -> now);

    private boolean call(String client) throws InterruptedException {
        boolean allowed = turns.begin(client, Duration.ZERO);
        if (allowed) {
            turns.finish(client);
        }
        return allowed;
    }

    @Test
    void turnsPassInTheOrderOfAsking() throws InterruptedException {
        assertThat(List.of(call("a"), call("b"), call("c"), call("a"))).containsExactly(true, false, false, true);

        turns.leave("a");

        assertThat(List.of(call("c"), call("b"))).containsExactly(false, true);
    }

    @Test
    void aClientThatStallsLosesItsTurnOnlyToOneThatWaits() throws InterruptedException {
        call("stalled");
        now += Duration.ofHours(1).toNanos();
        assertThat(call("stalled")).isTrue();

        now += Duration.ofMillis(2999).toNanos();
        assertThat(call("other")).isFalse();
        now += Duration.ofMillis(1).toNanos();
        assertThat(List.of(call("other"), call("stalled"))).containsExactly(true, false);
    }

    @Test
    void aSlowCallIsNoSilence() throws InterruptedException {
        turns.begin("slow", Duration.ZERO);
        now += Duration.ofHours(1).toNanos();

        assertThat(call("other")).isFalse();
    }
}
