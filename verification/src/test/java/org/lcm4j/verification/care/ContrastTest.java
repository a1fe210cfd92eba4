package org.lcm4j.verification.care;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Modules;
import org.lcm4j.api.Volts;
import org.lcm4j.api.module.GraphicModule;

class ContrastTest {
    static Stream<String> graphicModules() {
        return Datasheets.IDS.stream().limit(4);
    }

    @ParameterizedTest
    @MethodSource("graphicModules")
    void opensOnTheCurveAtEachDatasheetTemperature(String id) {
        for (double celsius : new double[] {-20, 25, 70}) {
            try (Bench bench = Bench.of(Modules.named(id), celsius)) {
                assertThat(bench.sim.v0().value()).isCloseTo(Datasheets.vop(id, celsius), within(0.05));
                assertThat(bench.lcd.status().driveVoltage().value())
                        .isCloseTo(bench.sim.v0().value(), within(0.001));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("graphicModules")
    void aTrimIsAnOffsetAtEveryTemperature(String id) {
        try (Bench bench = Bench.of(Modules.named(id), 25)) {
            ((GraphicLcd) bench.lcd).setTrim(new Volts(-0.2));
            for (double celsius : new double[] {-20, 70, 25, 3, 51}) {
                bench.heatTo(celsius);
                assertThat(bench.sim.v0().value()).isCloseTo(Datasheets.vop(id, celsius) - 0.2, within(0.05));
            }
        }
    }

    @Property(seed = "10", tries = 300)
    void noChangeOvershootsEitherEnd(
            @ForAll @DoubleRange(min = 5.5, max = 11) double from,
            @ForAll @DoubleRange(min = 5.5, max = 11) double to) {
        GraphicModule unrated = GraphicModule.builder("mine", 128, 64)
                .vop(Modules.AMG12864R2.vop())
                .build();
        try (Bench bench = Bench.of(unrated, 25)) {
            GraphicLcd lcd = (GraphicLcd) bench.lcd;
            lcd.setDriveVoltage(new Volts(from));
            bench.sim.resetMeters();
            double start = bench.sim.v0().value();
            lcd.setDriveVoltage(new Volts(to));
            assertThat(bench.sim.v0().value()).isCloseTo(to, within(0.05));
            assertThat(bench.sim.v0Peak().value())
                    .isEqualTo(Math.max(start, bench.sim.v0().value()));
        }
    }

    @Test
    void aJitteringSensorNeverMakesTheVolumeHunt() {
        for (double middle = 0; middle < 12; middle += 0.25) {
            try (Bench bench = Bench.of(Modules.CGG128064CF02, middle)) {
                bench.heatTo(middle + 0.25);
                bench.heatTo(middle - 0.25);
                Set<Integer> volumes = new HashSet<>();
                for (int i = 0; i < 6; i++) {
                    bench.heatTo(middle + (i % 2 == 0 ? 0.25 : -0.25));
                    volumes.add(bench.sim.registers().get("volume"));
                }
                assertThat(volumes).singleElement().isNotNull();
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"-20, 4.8", "25, 4.4", "70, 4.0"})
    void theCharacterModuleReportsWhatToSetItsPotentiometerTo(double celsius, double volts) {
        try (Bench bench = Bench.of(Modules.AGM2004A_802, celsius)) {
            assertThat(bench.lcd.status().driveVoltage().value()).isCloseTo(volts, within(1e-9));
        }
    }
}
