package org.lcm4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.Modules;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.internal.claim.LockFiles;
import org.lcm4j.internal.claim.RuntimePaths;
import org.lcm4j.sim.Simulator;

/** Whoever may drive a display can write what its lock file remembers. */
class AlteredMemoryTest {
    private static final Wiring PWM = Wiring.of(BusKind.SPI).withBacklightPwm(PwmChannel.of(0, 0));

    @ParameterizedTest
    @ValueSource(strings = {"4.6", "-9", "1e300", "NaN", "-Infinity", "0x1p3", "9 V", ""})
    void valuesOutOfRangeNeverReachTheModule(String value) {
        // Each by itself, since a wrong level has the whole state dropped.
        for (String stored : List.of(":0.375", ":-0.125")) {
            drawAfterAltering(stored, value);
        }
    }

    private static void drawAfterAltering(String stored, String value) {
        Simulator module = Simulator.of(Modules.AMG12864R2, PWM);
        Cli cli = Cli.wiredTo(module, "--backlight-pwm", "0:0");
        cli.run("clear").succeeded();
        cli.run("backlight", "37.5").succeeded();
        cli.run("contrast", "-0.125").succeeded();
        try (LockFiles lock = RuntimePaths.standard().lock("real-spi0-0")) {
            assertThat(lock.read()).contains(stored);
            lock.write(lock.read().replace(stored, ":" + value));
        }
        cli.run("text", "hi").succeeded();
        assertThat(module.text()).startsWith("hi\n");
        assertThat(module.v0Peak().value()).isCloseTo(9.0, within(0.05));
        assertThat(module.v0().value()).isCloseTo(9.0, within(0.05));
        assertThat(module.backlightPeak().value()).isLessThanOrEqualTo(60);
        assertThat(module.violations()).isEmpty();
    }
}
