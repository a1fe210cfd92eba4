package org.lcm4j.verification.care;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcm4j.Lcd;
import org.lcm4j.LcdBuilder;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.Status;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.Thermometer;
import org.lcm4j.api.Volts;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.Simulator;

class TemperatureTest {
    @Test
    void withNoneSetRoomTemperatureIsAssumedAndSaidToBe() {
        try (Lcd lcd = Lcm.graphic(Modules.AMG12864R2)
                .on(Simulator.of(Modules.AMG12864R2))
                .open()) {
            assertThat(lcd.status().temperature()).isEqualTo(new Celsius(25));
            assertThat(lcd.status().temperatureSource()).isEqualTo(Status.TemperatureSource.ASSUMED);
        }
    }

    static Stream<Thermometer> brokenSensors() {
        return Stream.of(
                () -> {
                    throw new IOException("unplugged");
                },
                () -> new Celsius(Double.NaN),
                () -> null,
                () -> new Celsius(85),
                () -> new Celsius(-127),
                () -> new Celsius(4095));
    }

    @ParameterizedTest
    @MethodSource("brokenSensors")
    void aBrokenSensorMeansTheHotLimitTheSameVoltageAndOneWarning(Thermometer broken) {
        try (Bench bench = Bench.of(Modules.AMG12864R2, 0)) {
            Volts before = bench.sim.v0();
            bench.replaceSensor(broken);
            assertThat(bench.duty()).isCloseTo(0.73, within(1e-5));
            bench.sim.advance(Duration.ofHours(1));
            assertThat(bench.sim.v0()).isEqualTo(before);
            assertThat(bench.lcd.status().temperatureSource()).isEqualTo(Status.TemperatureSource.FAILED);
            assertThat(bench.warnings).singleElement().asString().contains("sensor has failed");
            bench.replaceSensor(bench.sim::ambient);
            assertThat(bench.duty()).isEqualTo(1);
            assertThat(bench.lcd.status().temperatureSource()).isEqualTo(Status.TemperatureSource.MEASURED);
        }
    }

    @Test
    void aSensorThatHangsHoldsUpNoDrawingAndGoesStale() {
        Semaphore never = new Semaphore(0);
        Thermometer hanging = () -> {
            never.acquireUninterruptibly();
            return new Celsius(25);
        };
        try (Bench bench = new Bench(
                Modules.AMG12864R2, Bench.dimmed(Modules.AMG12864R2), 25, builder -> builder.thermometer(hanging))) {
            bench.lcd.text("drawn");
            assertThat(bench.sim.text()).startsWith("drawn");
            assertThat(bench.duty()).isCloseTo(0.73, within(1e-5));
            bench.sim.advance(Duration.ofSeconds(14));
            assertThat(bench.warnings).isEmpty();
            bench.sim.advance(Duration.ofMinutes(1));
            assertThat(bench.warnings).singleElement().asString().contains("no reading for 15 seconds");
        } finally {
            never.release();
        }
    }

    @Test
    void aboveTheOperatingRangeTheBacklightIsOffUntilItHasCooled() {
        try (Bench bench = Bench.of(Modules.GE_O12864A1, 70)) {
            assertThat(bench.duty()).isEqualTo(1);
            for (double celsius : new double[] {70.1, 69.9, 82, 85}) {
                bench.heatTo(celsius);
                bench.lcd.backlight().set(1);
                assertThat(bench.duty()).as("at %s °C", celsius).isZero();
            }
            bench.heatTo(68);
            assertThat(bench.duty()).isEqualTo(1);
            assertThat(bench.warnings).singleElement().asString().contains("70.1 °C is above the 70 °C");
        }
    }

    @Test
    void followsASysfsFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("temp1_input"), "61000\n");
        try (Bench bench = Bench.of(Modules.CGG128064CF02, 25)) {
            bench.replaceSensor(Thermometer.file(file));
            assertThat(bench.duty()).isCloseTo(0.352, within(1e-5));
        }
    }

    @Test
    void aSensorThatFailsAboveTheOperatingRangeLeavesTheBacklightOff() {
        try (Bench bench = Bench.of(Modules.AMG12864R2, 78)) {
            bench.heatTo(130);
            assertThat(bench.lcd.status().temperatureSource()).isEqualTo(Status.TemperatureSource.FAILED);
            assertThat(bench.sim.backlightPeak().value()).isZero();
            bench.heatTo(25);
            assertThat(bench.duty()).isEqualTo(1);
        }
    }

    @ParameterizedTest
    @CsvSource({"75, 0", "-127, 0.73"})
    void theLedIsSafeBeforeTheHandlerOfWarningsRunsAndThatMayClose(double reading, double duty) {
        List<Double> duties = new ArrayList<>();
        AtomicReference<Bench> bench = new AtomicReference<>();
        Consumer<String> handler = warning -> {
            duties.add(bench.get().duty());
            bench.get().close();
        };
        bench.set(new Bench(
                Modules.AMG12864R2, Bench.dimmed(Modules.AMG12864R2), 25, builder -> builder.onWarning(handler)));
        bench.get().heatTo(reading);
        assertThat(duties).hasSize(1);
        assertThat(duties.get(0)).isCloseTo(duty, within(1e-5));
        assertThat(bench.get().sim.openHandles()).isZero();
    }

    @Test
    void aBacklightOutOfTheDisplaysHandsIsNeverSaidToBeOff() {
        try (Bench bench = Bench.of(Modules.AMG12864R2, Wiring.of(BusKind.SPI), 25)) {
            assertThat(bench.warnings).isEmpty();
            bench.heatTo(50);
            assertThat(bench.warnings).singleElement().asString().contains("only 51 mA at 50 °C", "backlight-pwm");
            bench.heatTo(75);
            assertThat(bench.warnings).hasSize(2).last().asString().startsWith("75 °C is above the 70 °C");
        }
    }

    @Test
    void withoutARefreshTheContrastStillFollowsAfterABusFault() {
        try (Bench bench =
                new Bench(Modules.AMG12864R2, Bench.dimmed(Modules.AMG12864R2), 25, LcdBuilder::withoutRefresh)) {
            bench.sim.faults().failTransfers(2);
            assertThatThrownBy(() -> bench.lcd.text("lost")).isInstanceOf(HardwareException.class);
            bench.heatTo(70);
            assertThat(bench.sim.v0().value()).isCloseTo(8.5, within(0.05));
        }
    }
}
