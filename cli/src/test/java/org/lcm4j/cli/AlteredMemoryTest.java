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
import org.lcm4j.internal.locate.DisplayClaim;
import org.lcm4j.internal.locate.DisplayLocator;
import org.lcm4j.sim.Simulator;

/** Any local user can write what the lock file remembers. */
class AlteredMemoryTest {
    private static final Wiring PWM = Wiring.of(BusKind.SPI).withBacklightPwm(PwmChannel.of(0, 0));

    @ParameterizedTest
    @ValueSource(strings = {"4.6", "-9", "1e300", "NaN", "-Infinity", "0x1p3", "9 V", ""})
    void valuesOutOfRangeNeverReachTheModule(String value) {
        Simulator module = Simulator.of(Modules.AMG12864R2, PWM);
        Cli cli = Cli.wiredTo(module, "--backlight-pwm", "0:0");
        try (DisplayClaim claim = DisplayLocator.real().claim(module.module(), PWM)) {
            claim.remember("module", "amg12864r2");
            claim.remember("trim-of-settings", "0.0");
            for (String key : List.of("trim", "backlight-level", "backlight-colour")) {
                claim.remember(key, value);
            }
        }
        cli.run("text", "hi").succeeded();
        assertThat(module.text()).startsWith("hi\n");
        assertThat(module.v0Peak().value()).isCloseTo(9.0, within(0.05));
        assertThat(module.backlightPeak().value()).isLessThanOrEqualTo(60);
        assertThat(module.violations()).isEmpty();
    }
}
