package org.lcm4j.verification.care;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.Settings;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.Simulator;
import org.lcm4j.sim.Traffic;

class PinClashTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --pins a0=10                                | BCM 10
            --pins a0=GPIO11                            | BCM 11
            --pins reset=8                              | BCM 8
            --pins reset=7 --spi 0.1                    | BCM 7
            --pins a0=20 --spi 1.0                      | BCM 20
            --pins a0=12 --backlight-pwm auto:0         | BCM 12
            --spi 1.0 --backlight-pwm auto:2            | BCM 18
            --module gfx-hat --pins a0=2                | BCM 2
            --buttons up=10                             | BCM 10
            """)
    void aGpioOnTheDisplaysOwnSpiI2cOrPwmIsRefusedBeforeAnyPinMoves(String options, String line) {
        Settings settings = settings(options);
        Simulator sim = Simulator.of(settings.module(), settings.wiring());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Lcm.of(settings).on(sim).open())
                .withMessageContaining(line);
        assertThat(sim.traffic()).isEqualTo(Traffic.NONE);
        assertThat(sim.openHandles()).isZero();
    }

    @Test
    void theDefaultPwmChannelClashesOnlyOnceItIsAskedFor() {
        Wiring wiring = Wiring.of(BusKind.SPI).withPin(Signal.A0, 12);
        try (Lcd lcd = Lcm.of(Modules.AMG12864R2)
                .on(Simulator.of(Modules.AMG12864R2, wiring))
                .wiring(wiring)
                .open()) {
            assertThatIllegalArgumentException().isThrownBy(lcd::backlight).withMessageContaining("BCM 12");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --pins a0=9,reset=7 |
            --pins a0=4         | 1-Wire
            --pins a0=14        | UART
            --pins a0=29        | WiringPi 29 is BCM 21; header pin 29 is BCM 5
            """)
    void aDoubtfulPinGetsOneWarning(String options, String words) {
        List<String> warnings = new ArrayList<>();
        Lcm.of(settings(options).with("backend", "sim"))
                .onWarning(warnings::add)
                .open()
                .close();
        assertThat(warnings).hasSize(words == null ? 0 : 1).allMatch(warning -> warning.contains(words));
    }

    private static Settings settings(String options) {
        Settings settings = Settings.defaults().with("module", "amg12864r2");
        for (String option : options.substring(2).split(" --", -1)) {
            String[] parts = option.split(" ", 2);
            settings = settings.with(parts[0], parts[1]);
        }
        return settings;
    }
}
