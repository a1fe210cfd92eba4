package org.lcm4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lcm4j.api.board.Pin;
import org.lcm4j.sim.Simulator;

class ButtonTest {
    private static final Pin PIN = Pin.of(4);

    private final Simulator sim = Simulator.of(Modules.AMG12864R2);
    private final List<String> events = new ArrayList<>();

    private Button listening(Button button) {
        return button.onPress(() -> events.add("press")).onRelease(() -> events.add("release"));
    }

    private void hold(int millis) {
        sim.press(PIN);
        sim.advance(Duration.ofMillis(millis));
    }

    private void letGo(int millis) {
        sim.release(PIN);
        sim.advance(Duration.ofMillis(millis));
    }

    @Test
    void aBouncingContactIsOnePressAndOneRelease() {
        Button button = listening(Button.toGround(sim, PIN));
        for (int bounce = 0; bounce < 8; bounce++) {
            hold(2);
            letGo(3);
        }
        hold(30);
        assertThat(button.isPressed()).isTrue();
        letGo(2);
        hold(1);
        letGo(30);
        assertThat(button.isPressed()).isFalse();
        assertThat(events).containsExactly("press", "release");
    }

    @Test
    void aSpikeOfNoiseIsNoPress() {
        listening(Button.toGround(sim, PIN));
        hold(15);
        letGo(100);
        assertThat(events).isEmpty();
    }

    @Test
    void worksTowardsTheSupplyToo() {
        Button button = listening(Button.toSupply(sim, PIN));
        assertThat(button.isPressed()).isFalse();
        hold(30);
        assertThat(events).containsExactly("press");
    }

    @Test
    void aButtonHeldAtTheStartIsPressedButWasNotPressedNow() {
        sim.press(PIN);
        assertThat(listening(Button.toGround(sim, PIN)).isPressed()).isTrue();
        letGo(30);
        assertThat(events).containsExactly("release");
    }

    @Test
    void closingGivesTheLineBackAndDropsAPressUnderWay() {
        Button button = listening(Button.toGround(sim, PIN));
        hold(5);
        button.close();
        sim.advance(Duration.ofSeconds(1));
        assertThat(events).isEmpty();
        assertThat(sim.openHandles()).isZero();
    }

    @Test
    void aChangeDuringASlowActionWaitsForIt() {
        Button.toGround(sim, PIN).onRelease(() -> events.add("release")).onPress(() -> {
            letGo(30);
            events.add("press done");
        });
        hold(30);
        assertThat(events).containsExactly("press done", "release");
    }
}
