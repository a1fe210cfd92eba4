package org.lcm4j.verification.character;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcm4j.CharacterLcd;
import org.lcm4j.Modules;
import org.lcm4j.api.Cursor;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.sim.CursorPosition;
import org.lcm4j.sim.Faults;
import org.lcm4j.sim.Oscillator;
import org.lcm4j.sim.Simulator;
import org.lcm4j.sim.SimulatorBuilder;

class SelfRepairTest {
    private static final Duration PERIOD = Duration.ofSeconds(10);

    @ParameterizedTest
    @EnumSource
    void modesAndCharactersThatNoiseFlippedAreRightAgainWithinAPeriod(Connection connection) {
        Simulator sim = connection.simulate();
        CharacterLcd lcd = Connection.open(sim);
        lcd.text(Screens.TEXT);
        lcd.update(screen -> screen.cursor(16, 0, Cursor.UNDERLINE));
        Framebuffer right = sim.glass();
        Map<String, Integer> registers = sim.registers();

        for (String register : registers.keySet()) {
            sim.faults().flipRegisterBit(register, 0);
            sim.faults().flipRamBit();
            sim.faults().flipCgramBit();
            sim.advance(PERIOD);

            assertThat(sim.glass()).as(register).isEqualTo(right);
            assertThat(sim.registers()).as(register).isEqualTo(registers);
        }
    }

    @ParameterizedTest
    @EnumSource(names = "PERMUTED_BACKPACK", mode = EnumSource.Mode.EXCLUDE)
    void oneStrobeMoreOrLessAnywhereInAWriteIsMadeGoodByTheRefresh(Connection connection) {
        String text = "łA\n\n~\n\n";
        SimulatorBuilder module = connection.simulate(Modules.AGM2004A_802).oscillator(Oscillator.TYPICAL);
        Simulator clean = module.build();
        CharacterLcd measured = Connection.open(clean);
        clean.resetMeters();
        measured.text(text);
        long strobes = clean.traffic().strobes();
        // Polling repeats the same strobes many times over.
        int stride = measured.canRead() ? 7 : 1;

        for (int strobe = 0; strobe < strobes; strobe += stride) {
            for (Consumer<Faults> fault : List.<Consumer<Faults>>of(Faults::strayStrobe, Faults::loseStrobe)) {
                Simulator sim = module.build();
                CharacterLcd lcd = Connection.open(sim);
                sim.faults().afterStrobes(strobe, () -> fault.accept(sim.faults()));

                lcd.text(text);
                sim.advance(PERIOD);

                assertThat(sim.text()).as("after strobe %d", strobe).isEqualTo(text);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aGlyphThatDecayedOffScreenIsLoadedAgainBeforeItReturns(Connection connection) {
        Simulator sim = connection.simulate();
        CharacterLcd lcd = Connection.open(sim);
        lcd.text(Screens.TEXT);
        lcd.clear();
        sim.faults().brownOut();
        sim.advance(PERIOD);

        lcd.text(Screens.TEXT);

        assertThat(sim.text()).isEqualTo(Screens.TEXT);
    }

    @ParameterizedTest
    @MethodSource("org.lcm4j.verification.character.GeometryTest#modulesAndConnections")
    void aRefreshOfASoundPictureChangesNoDot(CharacterModule module, Connection connection) {
        Simulator sim =
                connection.simulate(module).oscillator(Oscillator.TYPICAL).build();
        Connection.open(sim).text("Zażółć\n" + Screens.TEXT);
        List<Framebuffer> changes = new ArrayList<>();
        sim.onGlassChange(changes::add);
        sim.resetMeters();

        sim.advance(PERIOD);

        assertThat(sim.traffic().dataWrites()).isGreaterThan(80);
        assertThat(changes).isEmpty();
        assertThat(sim.violations()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aTransferThatFailsAnywhereIsRetriedUnseenByTheCaller(Connection connection) {
        for (int strobe = 0; strobe < 12; strobe++) {
            Simulator sim = connection.simulate();
            CharacterLcd lcd = Connection.open(sim);
            sim.faults().afterStrobes(strobe, () -> sim.faults().failTransfers(1));

            lcd.text(Screens.TEXT);

            assertThat(sim.text()).as("after strobe %d", strobe).isEqualTo(Screens.TEXT);
            // Nothing tells which of its bytes a backpack took, so the strobe that it was left in cannot be ended
            // cleanly.
            List<String> excused = sim.wiring().bus() == BusKind.I2C ? List.of("tHD1", "tHD2") : List.of();
            assertThat(sim.violations()).allMatch(violation -> excused.contains(violation.symbol()));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"FOUR_BIT_POLLED", "EIGHT_BIT_POLLED"})
    void readingBackShowsWhatNoiseDidAndChangesNothing(Connection connection) {
        Simulator sim = connection.simulate();
        CharacterLcd lcd = Connection.open(sim);
        lcd.print(screen -> screen.flow(Screens.TEXT).cursor(3, 2, Cursor.BLINK));
        assertThat(lcd.readBack()).hasToString(lcd.screen().toString());

        sim.faults().flipRamBit();
        List<String> spoilt = sim.rows();

        assertThat(lcd.readBack().toString()).isNotEqualTo(lcd.screen().toString());
        assertThat(sim.rows()).isEqualTo(spoilt);
        assertThat(sim.cursor()).contains(new CursorPosition(3, 2, Cursor.BLINK));
        assertThat(sim.violations()).isEmpty();
    }
}
