package org.lcm4j.verification.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.Backpack;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.Simulator;

/** Two modules on one board, which share every line that they can. */
class TwoModulesTest {
    static Stream<Arguments> pairs() {
        Wiring spi = Wiring.of(BusKind.SPI);
        Wiring intel = Wiring.of(BusKind.PARALLEL_8080);
        Wiring nibbles = Wiring.of(BusKind.FOUR_BIT);
        Wiring polled = nibbles.withPin(Signal.RW, 17).withLevelShifter();
        Wiring banged = spi.withPin(Signal.SCL, 11).withPin(Signal.SI, 10);
        return Stream.of(
                Arguments.of(Modules.AMG12864R2, spi, spi.withSpiDevice(0, 1)),
                Arguments.of(Modules.named("mini12864"), spi, spi.withSpiDevice(0, 1)),
                Arguments.of(Modules.AMG12864R2, banged, banged.withPin(Signal.CS, 7)),
                Arguments.of(Modules.AMG12864R2, intel, intel.withPin(Signal.CS, 7)),
                Arguments.of(Modules.AGM2004A_802, nibbles, nibbles.withPin(Signal.E, 20)),
                Arguments.of(Modules.AGM2004A_802, polled, polled.withPin(Signal.E, 20)),
                Arguments.of(Modules.AGM2004A_802, Wiring.of(BusKind.I2C), Wiring.of(Backpack.MCP23008)));
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void nothingThatOneDoesDisturbsTheOther(LcdModule module, Wiring firstWiring, Wiring secondWiring) {
        Simulator first = Simulator.of(module, firstWiring);
        Simulator second = first.attach(module, secondWiring);
        try (Lcd one = Lcm.of(module).on(first).wiring(firstWiring).open()) {
            List<String> rows = Pictures.fill(one, 1);
            List<Framebuffer> seen = new ArrayList<>();
            first.onGlassChange(seen::add);

            Lcd other = Lcm.of(module).on(first).wiring(secondWiring).open();
            List<String> otherRows = Pictures.fill(other, 2);
            one.repair();
            first.advance(Duration.ofMinutes(1));
            assertThat(second.rows()).isEqualTo(otherRows);
            other.powerDown();

            assertThat(seen).isEmpty();
            assertThat(first.rows()).isEqualTo(rows);
            rows = Pictures.fill(one, 3);
            assertThat(first.rows()).isEqualTo(rows);
        }
        assertThat(first.violations()).isEmpty();
        assertThat(second.violations()).isEmpty();
        assertThat(first.openHandles()).isZero();
    }
}
