package org.lcm4j.verification.character;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Thermometer;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.Simulator;

class PowerOnTest {
    @ParameterizedTest
    @EnumSource(names = {"FOUR_BIT", "EIGHT_BIT", "I2C"})
    void theFortyMillisecondsCountFromTheInitialisationHoweverSlowTheStartWas(BusKind bus) {
        Wiring wiring = Wiring.of(bus);
        Simulator sim = Simulator.of(Modules.AGM2004A_802, wiring);
        Thermometer slow = () -> {
            sim.clock().waitUntil(sim.clock().nanos() + 100_000_000);
            return new Celsius(25);
        };

        Lcm.character(Modules.AGM2004A_802)
                .on(sim)
                .wiring(wiring)
                .thermometer(slow)
                .open()
                .close();

        assertThat(sim.elapsed()).isGreaterThanOrEqualTo(Duration.ofMillis(100 + 40));
    }
}
