package org.lcm4j.verification.care;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.AdditionalAnswers.delegatesTo;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyLong;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalLong;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcm4j.GraphicBuilder;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.Pwm;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.Simulator;

/** The CGG128064CF02's LED may take 20 mA at 25 °C, 7.4 mA at 60 °C and 3.8 mA at 70 °C. */
class UnattendedLedTest {
    private static final GraphicModule MODULE = Modules.CGG128064CF02;
    private static final Offset<Double> ROUNDING = within(0.001);

    private final Simulator sim = Simulator.of(MODULE, Bench.dimmed(MODULE));
    private final GraphicBuilder builder = Lcm.graphic(MODULE).on(sim).wiring(sim.wiring());

    private double milliamps() {
        return sim.backlightCurrent().value();
    }

    @Test
    void noTemperatureCountsAsTheHottestWhileTheContrastIsForARoom() {
        try (Lcd lcd = builder.open()) {
            assertThat(sim.backlightPeak().value()).isCloseTo(3.8, ROUNDING);
            assertThat(lcd.status().backlightLimit().value()).isCloseTo(3.8, ROUNDING);
            assertThat(sim.v0().value()).isCloseTo(8.3, within(0.05));
        }
    }

    @ParameterizedTest
    @CsvSource({"25, 20", "60, 7.4"})
    void aStatedAmbientIsBelievedAlsoAfterClosing(double celsius, double limit) {
        builder.ambient(new Celsius(celsius)).open().close();

        assertThat(milliamps()).isCloseTo(limit, ROUNDING);
    }

    @ParameterizedTest
    @CsvSource({"25, 20, 3.8", "60, 7.4, 3.8", "75, 0, 0"})
    void closingEndsTheFollowingOfASensor(double celsius, double open, double closed) {
        try (Lcd lcd = builder.thermometer(() -> new Celsius(celsius)).open()) {
            assertThat(milliamps()).isCloseTo(open, ROUNDING);
        }
        assertThat(milliamps()).isCloseTo(closed, ROUNDING);
    }

    @Test
    void theNextOwnerFindsTheLevelThatWasSet() {
        builder.thermometer(() -> new Celsius(25));
        try (Lcd lcd = builder.open()) {
            lcd.backlight().set(0.5);
        }
        try (Lcd lcd = builder.attach()) {
            assertThat(lcd.backlight().level()).isCloseTo(0.5, ROUNDING);
        }
    }

    @Test
    void aSwitchStaysLitWithNoTemperatureButNotAfterHeat() {
        Wiring backpack = Wiring.of(BusKind.I2C);
        Simulator cells = Simulator.of(Modules.AGM2004A_802, backpack);
        Lcm.character(Modules.AGM2004A_802).on(cells).i2c().open().close();
        assertThat(cells.backlightDuties()).containsExactly(1.0);

        for (double celsius : new double[] {25, 60}) {
            Bench bench = Bench.of(Modules.AGM2004A_802, backpack, celsius);
            bench.replaceSensor(() -> new Celsius(-127));
            bench.close();
            assertThat(bench.duty()).isEqualTo(celsius == 25 ? 1 : 0);
        }
    }

    /** Prints each duty, and exits with its display open. */
    public static final class ForgetfulProgram {
        private ForgetfulProgram() {}

        public static void main(String[] none) {
            Lcm.graphic(MODULE)
                    .on(Simulator.of(MODULE))
                    .thermometer(() -> new Celsius(25))
                    .backlight(duties -> System.out.println(Math.round(duties[0] * 100)))
                    .open();
        }
    }

    @Test
    void aProgramThatExitsWithoutClosingLeavesTheHotLimit() throws IOException {
        Process program = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        ForgetfulProgram.class.getName())
                .start();

        assertThat(program.inputReader().lines()).containsExactly("100", "19");
    }

    @Test
    void aFanOnTheDefaultChannelIsLeftRunning() {
        Pwm fan = mock(Pwm.class);
        when(fan.periodNanos()).thenReturn(40_000L);
        when(fan.highNanos()).thenReturn(OptionalLong.of(30_000));
        Board board = mock(Board.class, delegatesTo(sim));
        doReturn(fan).when(board).pwm(any());

        try (Lcd lcd = Lcm.graphic(MODULE).on(board).open()) {
            assertThatIllegalArgumentException().isThrownBy(lcd::backlight).withMessageContaining("backlight-pwm");
        }
        verify(fan, never()).setHighNanos(anyLong());

        builder.on(board).backlight(0).open().close();
        verify(fan).setHighNanos(0);
    }
}
