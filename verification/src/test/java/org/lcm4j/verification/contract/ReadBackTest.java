package org.lcm4j.verification.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.api.module.CharacterRom;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.sim.Simulator;

/** What the simulator reads off the glass is what was written, wherever that can be known. */
class ReadBackTest {
    static Stream<LcdModule> everyKindOfCell() {
        return Stream.concat(
                Stream.of(Modules.AMG12864R2),
                Stream.of(CharacterRom.values())
                        .map(rom -> Modules.AGM2004A_802.toBuilder().rom(rom).build()));
    }

    @ParameterizedTest
    @MethodSource("everyKindOfCell")
    void theRestOfAWordDecidesBetweenLettersOfOneShape(LcdModule module) {
        Simulator sim = Simulator.of(module);
        try (Lcd lcd = Lcm.of(module).on(sim).open()) {
            for (String text : List.of(
                    "5 \u00b5A, 3 \u00b5Ω, 10 MΩ",
                    "ΔT 4 K",
                    "Привет, мир!",
                    "Темп:21°C OK",
                    "ВЫХОД",
                    "Київ, ёлка",
                    "Γεια σου",
                    "με το βάρος",
                    "Straße, Noël")) {
                lcd.text(text);
                assertThat(sim.text().strip()).isEqualTo(text);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("everyKindOfCell")
    void largeDigitsReadAsBlocks(LcdModule module) {
        Simulator sim = Simulator.of(module);
        try (Lcd lcd = Lcm.of(module).on(sim).open()) {
            lcd.print(screen -> screen.largeDigits(0, 0, 4, "07"));
            assertThat(sim.text()).startsWith("""
                    █▀█ ▀▀█
                    █ █   █
                    █ █  █
                    █▄█  █
                    """);
        }
    }
}
