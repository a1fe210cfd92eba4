package org.lcm4j.internal.layers;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.sim.Simulator;

/** The layers as an application meets them, down to the glass. */
class LiveRowsTest {
    private static final String TITLE = "Wish You Were Here, by Pink Floyd";

    static List<LcdModule> modules() {
        return List.of(Modules.AMG12864R2, Modules.AGM2004A_802);
    }

    @ParameterizedTest
    @MethodSource("modules")
    void aTitleScrollsBesideOtherRowsUntilItIsReplaced(LcdModule module) {
        Simulator sim = Simulator.of(module);
        try (Lcd lcd = Lcm.of(module).on(sim).withoutRefresh().open()) {
            lcd.scroll(0, TITLE);
            lcd.line(1, "Playing");
            assertThat(sim.text()).startsWith("Wish You Were Here");
            sim.advance(Duration.ofMillis(5550));
            assertThat(sim.text()).contains("Pink Floyd", "Playing").doesNotContain("Wish");

            lcd.scroll(0, "Shine On You Crazy Diamond");
            assertThat(sim.text()).startsWith("Shine On");
            lcd.line(0, "Shine On You Crazy Diamond");
            sim.resetMeters();
            var none = sim.traffic();
            sim.advance(Duration.ofHours(1));
            assertThat(sim.traffic()).isEqualTo(none);
        }
        assertThat(sim.violations()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("modules")
    void aMessageIsGoneAfterItsTimeOrOnceTheDisplayCloses(LcdModule module) {
        Simulator sim = Simulator.of(module);
        try (Lcd lcd = Lcm.of(module).on(sim).open()) {
            lcd.textFor(Duration.ofSeconds(5), "Doorbell");
            lcd.line(2, "Beneath");
            assertThat(sim.text().strip()).isEqualTo("Doorbell");
            sim.advance(Duration.ofSeconds(5));
            assertThat(sim.text().strip()).isEqualTo("Beneath");
            lcd.lineFor(Duration.ofDays(1), 2, TITLE);
        }
        assertThat(sim.text().strip()).isEqualTo("Beneath");
    }

    @ParameterizedTest
    @MethodSource("modules")
    void aBarGrowsAfterItsLabelAndKeepsRoomBesideALongOne(LcdModule module) {
        Simulator sim = Simulator.of(module);
        try (Lcd lcd = Lcm.of(module).on(sim).open()) {
            for (String label : List.of("", "Disk", TITLE)) {
                lcd.bar(1, label, 0.2);
                long low =
                        sim.glass().toString().chars().filter(dot -> dot == '#').count();
                lcd.bar(1, label, 0.8);
                assertThat(sim.glass()
                                .toString()
                                .chars()
                                .filter(dot -> dot == '#')
                                .count())
                        .isGreaterThan(low);
                assertThat(sim.rows().get(1)).startsWith(label.substring(0, Math.min(4, label.length())));
            }
        }
    }
}
