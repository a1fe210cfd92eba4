package org.lcm4j.verification.character;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lcm4j.CharacterLcd;
import org.lcm4j.Modules;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.sim.Oscillator;
import org.lcm4j.sim.Simulator;
import org.lcm4j.sim.SimulatorBuilder;

class TimingTest {
    private static final String FULL = "0123456789".repeat(8);

    @ParameterizedTest
    @EnumSource
    void theSlowestControllerIsNeverWrittenWhileBusy(Connection connection) {
        for (SimulatorBuilder board : List.of(
                connection.simulate(Modules.AGM2004A_802).i2cHertz(3_400_000),
                connection.simulate(Modules.AGM2004A_802).oneLinePerCall(),
                connection.simulate(Modules.AGM2004A_802).oneLinePerCall().gpioCallCost(Duration.ofNanos(7_000)))) {
            Simulator sim = board.oscillator(Oscillator.SLOWEST).build();
            CharacterLcd lcd = Connection.open(sim);

            lcd.text(FULL);
            lcd.repair();
            lcd.text(Screens.TEXT);

            assertThat(sim.text()).isEqualTo(Screens.TEXT);
            assertThat(sim.violations()).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource
    void theFirstLetterAfterTheSlowestClearIsKept(Connection connection) {
        Simulator sim = connection.simulate();
        CharacterLcd lcd = Connection.open(sim);

        lcd.text("First");
        assertThat(sim.text()).startsWith("First\n");
        lcd.clear();
        lcd.text("Again");

        assertThat(sim.text()).startsWith("Again\n");
        assertThat(sim.violations()).isEmpty();
    }

    /** The time is the simulator's, on a board whose calls cost nothing. */
    @ParameterizedTest
    @CsvSource({
        "FOUR_BIT, SLOWEST, 100",
        "EIGHT_BIT, SLOWEST, 100",
        "FOUR_BIT_POLLED, SLOWEST, 100",
        "FOUR_BIT_POLLED, SLOW, 53",
        "FOUR_BIT_POLLED, TYPICAL, 38",
        "EIGHT_BIT_POLLED, TYPICAL, 38"
    })
    void aFullRedrawTakesLittleMoreThanTheControllerNeeds(Connection connection, Oscillator oscillator, int micros) {
        Simulator sim =
                connection.simulate(Modules.AGM2004A_802).oscillator(oscillator).build();
        CharacterLcd lcd = Connection.open(sim);
        Duration before = sim.elapsed();

        lcd.text(FULL);

        assertThat(sim.elapsed().minus(before).toNanos() / (80_000.0 * micros)).isBetween(0.98, 1.15);
        assertThat(sim.violations()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"FOUR_BIT_POLLED", "EIGHT_BIT_POLLED"})
    void aBusyFlagThatSticksIsAnErrorAndThePictureReturnsOnceItIsFree(Connection connection) {
        Simulator sim = connection.simulate();
        CharacterLcd lcd = Connection.open(sim);
        sim.faults().stickHigh(Signal.D7);
        Duration before = sim.elapsed();

        assertThatThrownBy(() -> lcd.text(Screens.TEXT))
                .isInstanceOf(HardwareException.class)
                .hasMessageContainingAll("still busy", "D7");
        assertThat(sim.elapsed().minus(before)).isLessThan(Duration.ofMillis(200));

        sim.faults().clear();
        sim.advance(Duration.ofSeconds(10));
        assertThat(sim.text()).isEqualTo(Screens.TEXT);
    }
}
