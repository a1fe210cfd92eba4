package org.lcm4j.verification.care;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.api.Backlight;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.Milliamps;
import org.lcm4j.api.Rgb;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.Simulator;

class BacklightTest {
    private static final double NANOSECOND = 1e-5;

    @ParameterizedTest
    @CsvSource({
        "amg12864r2, 70, 0.73", "amg12864r2, 25, 1", "amg12864r2, -20, 1", "cgg128064cf02, 61, 0.352",
        "cgg128064cf02, 70, 0.19", "agm2004a-802, 25, 0.9230769", "agm2004a-802, 70, 0.5415384", "ge-o12864a1, 70, 1"
    })
    void fullLevelIsTheLimitRoundedDown(String id, double celsius, double duty) {
        try (Bench bench = Bench.of(Modules.named(id), celsius)) {
            assertThat(bench.duty()).isBetween(duty - NANOSECOND, duty + 1e-7);
            assertThat(bench.lcd.backlight().level()).isEqualTo(1);
            assertThat(bench.lcd.status().backlightLimit().value())
                    .isCloseTo(Datasheets.ledLimit(id, celsius), within(1e-9));
        }
    }

    @Test
    void aStrongerCircuitGetsLessDutyAndOneAboveThePeakIsRefused() {
        Wiring wiring = Bench.dimmed(Modules.GE_O12864A1);
        try (Bench bench = Bench.of(Modules.GE_O12864A1, wiring.withBacklightCurrent(new Milliamps(75)), 25)) {
            assertThat(bench.duty()).isCloseTo(48.0 / 75, within(NANOSECOND));
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Bench.of(Modules.GE_O12864A1, wiring.withBacklightCurrent(new Milliamps(76)), 25))
                .withMessageContaining("PWM does not lower the peak");
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0.08, 0.008856", "0.5, 0.184187", "0.75, 0.482781"})
    void levelsAreCieLightness(double level, double share) {
        try (Bench bench = Bench.of(Modules.AMG12864R2, 25)) {
            bench.lcd.backlight().set(level);
            assertThat(bench.duty()).isCloseTo(share, within(NANOSECOND));
        }
    }

    @Test
    void activeLowGivesTheSameLight() {
        try (Bench bench =
                Bench.of(Modules.AMG12864R2, Bench.dimmed(Modules.AMG12864R2).withBacklightActiveLow(), 70)) {
            assertThat(bench.sim.backlightCurrent().value()).isBetween(43.79, 43.8 + 1e-9);
            bench.lcd.backlight().off();
            assertThat(bench.sim.backlightCurrent().value()).isZero();
        }
    }

    @Test
    void aFadeIsEvenAndStaysUnderALimitThatFallsMeanwhile() {
        try (Bench bench = Bench.of(Modules.AMG12864R2, 25)) {
            Backlight light = bench.lcd.backlight();
            light.off();
            light.fadeTo(1, Duration.ofSeconds(20));
            bench.sim.advance(Duration.ofSeconds(10));
            assertThat(light.level()).isCloseTo(0.5, within(0.01));
            bench.sim.resetMeters();
            bench.heatTo(70);
            bench.sim.advance(Duration.ofSeconds(7));
            assertThat(light.level()).isEqualTo(1);
            assertThat(bench.sim.backlightPeak().value()).isBetween(43.79, 43.8 + 1e-9);
        }
    }

    @Test
    void settingALevelEndsAFadeAndClosingCompletesOne() {
        Bench bench = Bench.of(Modules.AMG12864R2, 25);
        Backlight light = bench.lcd.backlight();
        light.fadeTo(0, Duration.ofSeconds(1));
        light.set(0.5);
        bench.sim.advance(Duration.ofSeconds(2));
        assertThat(light.level()).isEqualTo(0.5);
        light.fadeTo(0, Duration.ofSeconds(1));
        bench.close();
        assertThat(bench.duty()).isZero();
    }

    @Test
    void theNextOwnerTakesOverTheLevelWithoutPassingThroughOff() {
        Bench bench = Bench.of(Modules.AMG12864R2, 25);
        bench.lcd.backlight().set(0.5);
        bench.close();
        bench.sim.resetMeters();
        try (Lcd next = Lcm.graphic(Modules.AMG12864R2)
                .on(bench.sim)
                .wiring(bench.sim.wiring())
                .attach()) {
            assertThat(next.backlight().level()).isCloseTo(0.5, within(1e-3));
            next.backlight().set(0.75);
        }
        assertThat(bench.sim.backlightMinimum().value()).isCloseTo(43.8 * 0.184187, within(0.01));
    }

    @Test
    void whiteIsBalancedFromTheLuminancesAndItsBusiestColourTakes20Milliamps() {
        try (Bench bench = Bench.of(Modules.DISPLAYTECH_64128K_RGB, 25)) {
            List<Double> duties = bench.sim.backlightDuties();
            double[] light = {55 * duties.get(0), 130 * duties.get(1), 22 * duties.get(2)};
            double total = light[0] + light[1] + light[2];
            assertThat(new double[] {light[0] / total, light[1] / total, light[2] / total})
                    .containsExactly(new double[] {0.2126, 0.7152, 0.0722}, within(1e-4));
            assertThat(60 * Collections.max(duties)).isBetween(19.99, 20 + 1e-9);
        }
    }

    @Property(seed = "4", tries = 200)
    void noChangeOfColourBreaksTheSumOrPassesThroughOff(@ForAll long seed) {
        Random random = new Random(seed);
        try (Bench bench = Bench.of(Modules.DISPLAYTECH_64128K_RGB, 25)) {
            bench.sim.resetMeters();
            for (Rgb colour :
                    List.of(Rgb.RED, Rgb.BLUE, new Rgb(random.nextInt(256), 255, random.nextInt(256)), Rgb.GREEN)) {
                bench.lcd.backlight().set(colour, random.nextBoolean() ? 1 : 0.1 + 0.9 * random.nextDouble());
                assertThat(60 * Collections.max(bench.sim.backlightDuties())).isLessThanOrEqualTo(20 + 1e-9);
            }
            assertThat(bench.sim.backlightPeak().value()).isLessThanOrEqualTo(60 + 1e-9);
            assertThat(bench.sim.backlightMinimum().value()).isPositive();
        }
    }

    @Test
    void aWhiteBacklightRefusesAColour() {
        try (Bench bench = Bench.of(Modules.AMG12864R2, 25)) {
            assertThatThrownBy(() -> bench.lcd.backlight().set(Rgb.RED))
                    .isInstanceOf(UnsupportedOperationException.class);
        }
    }

    static Stream<Wiring> switches() {
        Wiring gpio = Wiring.of(BusKind.FOUR_BIT).withPin(Signal.BACKLIGHT, 4);
        Wiring backpack = Wiring.of(BusKind.I2C);
        return Stream.of(gpio, gpio.withBacklightActiveLow(), backpack, backpack.withBacklightActiveLow());
    }

    // The module draws 65 mA, which is a tenth over its limit at 53.4 °C.
    @ParameterizedTest
    @MethodSource("switches")
    void aSwitchGoesOffMoreThanATenthOverTheLimitAndComesBack(Wiring wiring) {
        try (Bench bench = Bench.of(Modules.AGM2004A_802, wiring, 53)) {
            assertThat(bench.duty()).isEqualTo(1);
            bench.heatTo(54);
            bench.lcd.text("still drawn");
            assertThat(bench.duty()).isZero();
            bench.heatTo(53);
            assertThat(bench.duty()).as("no chatter").isZero();
            bench.heatTo(50);
            assertThat(bench.duty()).isEqualTo(1);
            assertThat(bench.warnings).singleElement().asString().contains("a switch cannot dim");
            bench.lcd.backlight().off();
            bench.sim.advance(Duration.ofMinutes(1));
            assertThat(bench.duty()).isZero();
        }
    }

    @Test
    void aBacklightThatTheWiringDoesNotNameIsClaimedOnlyWhenAskedFor() {
        Simulator sim = Simulator.of(Modules.AMG12864R2);
        try (Lcd lcd =
                Lcm.graphic(Modules.AMG12864R2).on(sim).ambient(new Celsius(70)).open()) {
            assertThat(lcd.status().backlightLevel()).isEmpty();
            lcd.backlight().set(1);
            assertThat(sim.backlightDuties().get(0)).isCloseTo(0.73, within(NANOSECOND));
        }
    }

    @Test
    void attachingLeavesADarkBacklightDark() {
        Wiring wiring = Bench.dimmed(Modules.AMG12864R2);
        Simulator sim = Simulator.of(Modules.AMG12864R2, wiring);
        Lcm.graphic(Modules.AMG12864R2).on(sim).wiring(wiring).attach().close();
        assertThat(sim.backlightPeak().value()).isZero();
    }

    @Test
    void poweringDownTurnsItOff() {
        Bench bench = Bench.of(Modules.AMG12864R2, 25);
        bench.lcd.powerDown();
        assertThat(bench.duty()).isZero();
        assertThat(bench.sim.openHandles()).isZero();
    }

    @Test
    void poweringDownOverADeadBusStillStopsTheDriveVoltage() {
        Bench bench = Bench.of(Modules.AMG12864R2, 25);
        bench.sim.faults().failTransfers(Integer.MAX_VALUE);
        assertThatThrownBy(bench.lcd::powerDown).isInstanceOf(HardwareException.class);
        assertThat(bench.sim.v0().value()).isZero();
        assertThat(bench.sim.openHandles()).isZero();
    }

    @Test
    void anOutputOfTheUsersIsDerated() {
        List<Double> duties = new ArrayList<>();
        try (Bench bench = new Bench(
                Modules.AMG12864R2,
                Wiring.of(BusKind.SPI),
                25,
                builder -> builder.backlight(duty -> duties.add(duty[0])))) {
            bench.heatTo(70);
            bench.heatTo(75);
        }
        assertThat(duties).map(duty -> Math.round(duty * 100)).containsExactly(100L, 73L, 0L);
    }
}
