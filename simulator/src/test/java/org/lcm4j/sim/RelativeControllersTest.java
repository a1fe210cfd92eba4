package org.lcm4j.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.module.CharacterController;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.GraphicFamily;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.wiring.Signal;

/** Where the WS0010, the ST7567 and the UC1701 differ from the controllers that they imitate. */
class RelativeControllersTest {
    private static final CharacterModule OLED = CharacterModule.builder("oled", 20, 4)
            .controller(CharacterController.WS0010)
            .build();

    private static CharacterDriver oled() {
        return new CharacterDriver(Simulator.of(OLED)).pause(10_000_000);
    }

    private static void nibbles(CharacterDriver driver, int... nibbles) {
        for (int nibble : nibbles) {
            driver.strobe(0, nibble << 4).pause(50_000);
        }
    }

    @Test
    void fiveZeroNibblesBringAWs0010IntoStepFromEitherPhase() {
        CharacterDriver driver = oled();
        for (int stray = 0; stray < 3; stray++) {
            nibbles(driver, 0, 0, 0, 0, 0, 2, 2, 8);
            driver.command(0x17, 0x0C, 0x01).pause(2_100_000).print("Round " + stray);
            assertThat(driver.sim.text().strip()).isEqualTo("Round " + stray);
            nibbles(driver, stray == 0 ? new int[] {8} : new int[0]);
        }
        assertThat(driver.sim.violations()).isEmpty();
    }

    @Test
    void aWs0010ShowsTextOnlyInTextModeAndItsLinesAre64Cells() {
        CharacterDriver driver = oled();
        nibbles(driver, 2, 2, 8);
        driver.command(0x0C, 0x01).pause(2_100_000).command(0xA7).print("ab");
        assertThat(driver.sim.text()).isBlank();
        driver.command(0x1F).print("lost");
        assertThat(driver.sim.text()).matches("[\ufffd\n]+");
        driver.command(0x17);
        assertThat(driver.sim.text().strip()).isEqualTo("a");
        driver.command(0x01, 0x29).pause(3_000_000).command(0x29);
        assertThat(Panels.symbols(driver.sim)).containsExactly("BF", "command");
    }

    private static Simulator after(GraphicFamily family, long micros, String hex) {
        Simulator sim = Simulator.of(
                GraphicModule.builder("relative", 128, 64).family(family).build());
        Wires wires = new Wires(sim).pause(1_000_000).high(Signal.RESET).pause(micros * 1000);
        byte[] bytes = HexFormat.ofDelimiter(" ").parseHex(hex);
        wires.sim.spi(0, 0, 4_000_000).write(bytes, 0, bytes.length);
        return sim;
    }

    @ParameterizedTest
    @CsvSource({
        "ST7567, 5, F8 01, ''",
        "ST7567, 5, F8 03, command",
        "ST7567, 5, AD 00, command",
        "ST7567, 5, FA, command",
        "ST7567, 5, F8 01 27 81 3F 2F, ''",
        "ST7567, 5, 27 81 3F 2F, V0",
        "UC1701, 5, E3, tRD",
        "UC1701, 6000, F8 00 AC AD 03 FA 90 2F, ''",
        "UC1701, 6000, FA 00, command",
        "UC1701, 6000, FB, command",
        "UC1701, 6000, 27 81 25 2F, ''",
        "UC1701, 6000, 27 81 26 2F, V0"
    })
    void eachHasItsOwnCommandsAndLimit(GraphicFamily family, long micros, String hex, String broken) {
        assertThat(String.join("", Panels.symbols(after(family, micros, hex)))).isEqualTo(broken);
    }

    /** The datasheet's table gives 9.48 V for ratio 3 at full volume. */
    @ParameterizedTest
    @CsvSource({"E3, 25, 9.48", "E3, 65, 9.063", "FA 10, 65, 9.29"})
    void aUc1701HasItsOwnVoltageAndDrift(String hex, double celsius, double volts) {
        Simulator sim = after(GraphicFamily.UC1701, 6000, hex + " 23 81 3F 2F AF");
        sim.ambient(new Celsius(celsius));
        assertThat(sim.v0().value()).isCloseTo(volts, within(0.005));
    }
}
