package org.lcm4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcm4j.api.board.Pin;
import org.lcm4j.sim.Simulator;

class KeySettingsTest {
    private final Simulator sim = Simulator.of(Modules.AMG12864R2);
    private final List<String> heard = new ArrayList<>();

    private Lcd open(String options) throws IOException {
        Lcd lcd = Lcm.of(Settings.fromArguments(
                        List.of(("--config /dev/null --module amg12864r2 " + options).split(" ", -1))))
                .on(sim)
                .open();
        lcd.keys().onEvent(event -> heard.add(event.key() + " " + event.kind()));
        return lcd;
    }

    @Test
    void aButtonToTheSupplyIsHeldForTheTimeThatIsSet() throws IOException {
        try (Lcd lcd = open("--buttons enter=23:high,up=22:low --long-press 5")) {
            sim.advance(Duration.ofSeconds(1));
            sim.hold(Pin.of(23), Duration.ofMillis(4800));
            assertThat(heard).containsExactly("enter PRESS", "enter RELEASE");

            sim.hold(Pin.of(23), Duration.ofMillis(5200));
            assertThat(heard).endsWith("enter PRESS", "enter LONG_PRESS", "enter RELEASE");
        }
    }

    @ParameterizedTest
    @CsvSource({"4, 3", "2, 6", "1, 12"})
    void threeCyclesOfAKnobAreAsManyDetentsAsItsStepsSay(int steps, int detents) throws IOException {
        try (Lcd lcd = open("--encoder 20,21 --encoder-steps " + steps)) {
            sim.turn(Pin.of(20), Pin.of(21), 3);
            sim.turn(Pin.of(20), Pin.of(21), -3);
        }

        assertThat(heard).filteredOn("clockwise PRESS"::equals).hasSize(detents);
        assertThat(heard).filteredOn("anticlockwise PRESS"::equals).hasSize(detents);
    }

    @ParameterizedTest
    @CsvSource({
        "long-press, 0",
        "long-press, 61",
        "encoder-steps, 3",
        "buttons, enter=:high",
        "lcdproc-encoding, utf-16",
        "lcdproc-encoding, klingon"
    })
    void aWrongValueIsRefused(String key, String value) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Settings.defaults().with(key, value))
                .withMessageStartingWith("--" + key);
    }
}
