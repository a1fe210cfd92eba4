package org.lcm4j.verification.care;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.api.Backlight;
import org.lcm4j.api.Rgb;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.Backpack;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.Simulator;

/** The colours of modules that bring their own light: the Grove, the GFX HAT and the RGB plate. */
class ModuleLightTest {
    private static final LcdModule PLATE = Modules.named("hd44780-16x2");

    static Stream<Simulator> modules() {
        LcdModule grove = Modules.named("grove-16x2");
        return Stream.concat(
                Stream.of(Simulator.of(Modules.named("gfx-hat")), Simulator.of(PLATE, PLATE.wiring(Backpack.MCP23017))),
                Stream.of(0x30, 0x62, 0x60)
                        .map(address -> Simulator.builder(grove)
                                .backlightAddress(address)
                                .build()));
    }

    private static Lcd open(Simulator sim) {
        return Lcm.of(sim.module()).on(sim).wiring(sim.wiring()).open();
    }

    @ParameterizedTest
    @MethodSource("modules")
    void startsWhiteFromAnyStateAndTakesEachColour(Simulator sim) {
        open(sim).close();
        sim.faults().scrambleRegisters();
        try (Lcd lcd = open(sim)) {
            Backlight light = lcd.backlight();
            assertThat(sim.backlightDuties()).containsExactly(1.0, 1.0, 1.0);
            light.set(Rgb.RED);
            assertThat(sim.backlightDuties()).containsExactly(1.0, 0.0, 0.0);
            light.set(Rgb.GREEN);
            assertThat(sim.backlightDuties()).containsExactly(0.0, 1.0, 0.0);
            light.set(Rgb.BLUE);
            light.off();
            lcd.text("dark");
            assertThat(sim.backlightDuties()).containsExactly(0.0, 0.0, 0.0);
            light.on();
            assertThat(sim.backlightDuties()).containsExactly(0.0, 0.0, 1.0);
            light.set(0.5);
            assertThat(sim.backlightDuties().get(2)).isCloseTo(light.isDimmable() ? 0.184 : 1, within(0.006));
        }
        assertThat(sim.violations()).isEmpty();
        assertThat(sim.openHandles()).isZero();
    }

    @ParameterizedTest
    @MethodSource("modules")
    void theRefreshRestoresAColourThatNoiseChanged(Simulator sim) {
        try (Lcd lcd = open(sim)) {
            lcd.backlight().set(Rgb.RED);
            sim.faults().scrambleRegisters();
            sim.advance(Duration.ofSeconds(11));
            assertThat(sim.backlightDuties()).containsExactly(1.0, 0.0, 0.0);
        }
    }

    @Test
    void aGroveWithNoChipStillShowsItsText() {
        LcdModule grove = Modules.named("grove-16x2");
        Simulator sim = Simulator.of(grove, Wiring.of(Backpack.AIP31068));
        List<String> warnings = new ArrayList<>();
        try (Lcd lcd = Lcm.of(grove).on(sim).onWarning(warnings::add).open()) {
            lcd.text("plain");
            sim.advance(Duration.ofMinutes(1));
        }
        assertThat(sim.text().strip()).isEqualTo("plain");
        assertThat(warnings).singleElement().asString().contains("0x30 or 0x62 or 0x60");
    }
}
