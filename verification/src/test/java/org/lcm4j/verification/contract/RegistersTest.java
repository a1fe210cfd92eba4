package org.lcm4j.verification.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Volts;
import org.lcm4j.api.bus.Bus;
import org.lcm4j.api.bus.Register;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.CharacterRom;
import org.lcm4j.api.module.GraphicFamily;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.sim.Simulator;

/** The values that datasheets, sellers and other drivers quote are the ones that reach the chip. */
class RegistersTest {
    private static Lcd open(Simulator sim) {
        return Lcm.of(sim.module())
                .on(sim)
                .ambient(sim.ambient())
                .onWarning(warning -> {})
                .open();
    }

    /** Returns in hex what one register gets, from opening to the end of a text. */
    private static String sent(LcdModule module, Register wanted, String text) {
        List<String> sent = new ArrayList<>();
        Bus bus = (register, bytes, offset, length) -> {
            if (register == wanted) {
                sent.add(HexFormat.ofDelimiter(" ").formatHex(bytes, offset, offset + length));
            }
        };
        try (Lcd lcd = Lcm.of(module).over(bus).open()) {
            lcd.text(text);
        }
        return String.join(" ", sent);
    }

    @ParameterizedTest
    @EnumSource
    void everyPairIsRefusedOrReachesTheChipAsGivenAndWithinItsLimit(GraphicFamily family) {
        int taken = 0;
        for (int pair = 0; pair < 8 * 64; pair += 3) {
            Simulator sim = Simulator.of(GraphicModule.builder("sold", 128, 64)
                    .family(family)
                    .ratio(pair / 64)
                    .volume(pair % 64)
                    .build());
            sim.ambient(new Celsius(new int[] {-20, 25, 70, 5}[pair % 4]));
            try (Lcd lcd = open(sim)) {
                lcd.repair();
                assertThat(sim.registers()).containsEntry("ratio", pair / 64).containsEntry("volume", pair % 64);
                taken++;
            } catch (IllegalArgumentException refused) {
                assertThat(refused).hasMessageStartingWith("ratio " + pair / 64 + " and volume " + pair % 64);
            }
            assertThat(sim.violations()).isEmpty();
        }
        assertThat(taken).isBetween(140, 169);
    }

    @Test
    void aTrimMovesTheRegistersAndNoTrimBringsThemBack() {
        Simulator sim = Simulator.of(
                GraphicModule.builder("sold", 128, 64).ratio(3).volume(60).build());
        try (Lcd lcd = open(sim)) {
            // A step of volume is 4.5 x 2.1 V / 162.
            lcd.setTrim(new Volts(-0.117));
            assertThat(sim.registers()).containsEntry("ratio", 3).containsEntry("volume", 58);
            lcd.setTrim(new Volts(1));
            assertThat(sim.v0().value()).isCloseTo(10.275, within(0.05));
            lcd.setTrim(new Volts(0));
            assertThat(sim.registers()).containsEntry("ratio", 3).containsEntry("volume", 60);
        }
    }

    @Test
    void aDividerOnAPanelThatIsKnownByItsRegistersKeepsItsVoltage() {
        GraphicModule known = (GraphicModule) Modules.named("dogm128");
        Simulator sim = Simulator.of(known.toBuilder().externalDivider(5.5).build());
        open(sim).close();
        assertThat(sim.v0().value()).isCloseTo(6.5 * 2.1 * 121 / 162, within(0.05));
    }

    @ParameterizedTest
    @CsvSource({"aqm0802, 39 14 70 56 6c 38", "aqm1602, 39 14 73 56 6c 38"})
    void anSt7032StartsWithTheUsualSequence(String id, String commands) {
        assertThat(sent(Modules.named(id), Register.COMMAND, "")).contains(commands);
    }

    @ParameterizedTest
    @CsvSource({"ST7066_0B, ü°ß¥, 81 b2 e0 a6", "ST7032_0D, ü°ｱΩ, 81 f2 b1 1e"})
    void aRomsCharactersHaveTheDatasheetsCodes(CharacterRom rom, String text, String codes) {
        assertThat(sent(CharacterModule.builder("any", 16, 2).rom(rom).build(), Register.DATA, text))
                .endsWith(codes);
    }

    @ParameterizedTest
    @CsvSource({"3.3, 6.53", "5, 5"})
    void anSt7032GoesThroughItsRangeWithoutOvershoot(double supply, double most) {
        Simulator sim = Simulator.of(((CharacterModule) Modules.named("aqm1602"))
                .toBuilder().supply(new Volts(supply)).build());
        try (Lcd lcd = open(sim)) {
            lcd.text("Hello");
            for (double volts : new double[] {3, most, 4.4, 4.5, 4.4, 3.4, 4.9, 3}) {
                double before = sim.v0().value();
                sim.resetMeters();
                lcd.setDriveVoltage(new Volts(volts));
                assertThat(sim.v0().value())
                        .isCloseTo(volts, within(0.034))
                        .isCloseTo(lcd.status().driveVoltage().value(), within(1e-9));
                assertThat(sim.v0Peak().value())
                        .isEqualTo(Math.max(before, sim.v0().value()));
            }
            for (double volts : new double[] {2.9, most + 0.1}) {
                assertThatThrownBy(() -> lcd.setDriveVoltage(new Volts(volts))).hasMessageContaining("out of reach");
            }
        }
        assertThat(sim.text()).startsWith("Hello");
        assertThat(sim.violations()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"aqm0802, ąćęłńśzz", "aqm1602, ąćęłńśźż"})
    void anSt7032UsesOnlyTheGlyphSlotsThatItsModuleHas(String id, String shown) {
        Simulator sim = Simulator.of(Modules.named(id));
        try (Lcd lcd = open(sim)) {
            lcd.text("ąćęłńśźż");
        }
        assertThat(sim.text()).startsWith(shown);
    }

    @Test
    void aModuleWithAPotentiometerRefusesATrim() {
        try (Lcd lcd = open(Simulator.of(Modules.AGM2004A_802))) {
            assertThatThrownBy(() -> lcd.setTrim(new Volts(0.1))).hasMessageContaining("potentiometer");
            assertThat(lcd.status().trim().value()).isZero();
        }
    }
}
