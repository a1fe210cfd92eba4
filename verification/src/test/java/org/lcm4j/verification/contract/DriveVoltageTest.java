package org.lcm4j.verification.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcm4j.GraphicBuilder;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.api.Volts;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.Simulator;
import org.lcm4j.sim.Traffic;

class DriveVoltageTest {
    // With no datasheet, only the regulator limits the voltage.
    private static final GraphicModule UNRATED = GraphicModule.builder("mine", 128, 64)
            .supply(new Volts(3))
            .vop(Modules.AMG12864R2.vop())
            .build();

    private final Simulator sim = Simulator.of(Modules.AMG12864R2);

    @ParameterizedTest
    @CsvSource({"amg12864r2, 9.0, 0", "cgg128064cf02, 8.3, 1", "64128k-rgb, 8.8, 0", "ge-o12864a1, 9.45, 0"})
    void opensAtTheDatasheetsVoltageWithRoomToTrim(String id, double volts, int biasBit) {
        Simulator panel = Simulator.of(Modules.named(id));

        try (Lcd lcd = Lcm.of(panel.module()).on(panel).open()) {
            assertThat(panel.v0Peak()).isEqualTo(panel.v0());
            assertThat(panel.v0().value()).isCloseTo(volts, within(0.05));
            assertThat(lcd.status().driveVoltage().value()).isCloseTo(panel.v0().value(), within(1e-9));
            assertThat(panel.registers()).containsEntry("bias", biasBit);
            assertThat(panel.registers().get("volume")).isBetween(24, 40);
        }
    }

    @Test
    void anExternalDividerGivesTheSameVoltage() {
        GraphicModule module =
                Modules.AMG12864R2.toBuilder().externalDivider(5.7).build();
        Simulator panel = Simulator.of(module);

        Lcm.graphic(module).on(panel).open().close();

        assertThat(panel.v0().value()).isCloseTo(9.0, within(0.05));
    }

    @Test
    void aGlassThatIsBarelyLegibleAtFullVolumeGetsAHigherRatioFromAVoltage() {
        try (GraphicLcd lcd = Lcm.graphic(UNRATED).on(sim).trim(new Volts(-3)).open()) {
            int ratio = sim.registers().get("ratio");

            lcd.setDriveVoltage(new Volts(11));

            assertThat(sim.registers().get("ratio")).isGreaterThan(ratio);
            assertThat(sim.v0().value()).isCloseTo(11, within(0.05));
        }
    }

    @Property(seed = "10", tries = 100)
    void noChangeOfVoltageOvershoots(
            @ForAll @DoubleRange(min = 4.7, max = 11.3) double from,
            @ForAll @DoubleRange(min = 4.7, max = 11.3) double to) {
        Simulator panel = Simulator.of(Modules.AMG12864R2);
        try (GraphicLcd lcd =
                Lcm.graphic(UNRATED).on(panel).trim(new Volts(from - 9)).open()) {
            lcd.setDriveVoltage(new Volts(to));

            assertThat(panel.v0().value()).isCloseTo(to, within(0.05));
            assertThat(panel.v0Peak().value()).isLessThan(Math.max(from, to) + 0.05);
        }
    }

    @Test
    void reopeningWithoutAResetLineNeverOverdrivesALowVoltageGlass() {
        WiredModule wired = new WiredModule(
                Modules.named("nhd-c12832a1z"), "spi", Wiring.of(BusKind.SPI).without(Signal.RESET));
        Simulator panel = wired.simulator().build();

        wired.on(panel).open().close();
        wired.on(panel).open().close();

        assertThat(panel.v0Peak()).isEqualTo(panel.v0());
    }

    @Test
    void aVoltageOutOfReachIsRefusedWithTheRangeAndChangesNothing() {
        try (GraphicLcd lcd = Lcm.graphic(UNRATED).on(sim).open()) {
            sim.resetMeters();

            assertThatIllegalArgumentException()
                    .isThrownBy(() -> lcd.setDriveVoltage(new Volts(13)))
                    .withMessageContainingAll("13 V is out of reach", "4.6 V to 11.4 V");
            assertThat(sim.traffic()).isEqualTo(Traffic.NONE);
            assertThat(lcd.status().trim().value()).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({"false, 4.6", "false, 11.4", "true, 8.15", "true, 9.85"})
    void bothEndsOfTheRangeAsItIsPrintedAreAccepted(boolean hasDatasheet, double volts) {
        try (GraphicLcd lcd =
                Lcm.graphic(hasDatasheet ? Modules.AMG12864R2 : UNRATED).on(sim).open()) {
            lcd.setDriveVoltage(new Volts(volts));
            assertThat(sim.v0().value()).isCloseTo(volts, within(0.05));
        }
    }

    @Test
    void settingsThatWouldDoHarmAreRefusedBeforeAnyPinMoves() {
        List<GraphicBuilder> harmful = List.of(
                Lcm.graphic(Modules.AMG12864R2.toBuilder().booster(5).build()),
                Lcm.graphic(Modules.AMG12864R2.toBuilder().supply(new Volts(5)).build()),
                Lcm.graphic(Modules.AMG12864R2.toBuilder().booster(3).build()),
                Lcm.graphic(Modules.AMG12864R2).trim(new Volts(3)),
                Lcm.graphic(Modules.AMG12864R2).wiring(Wiring.of(BusKind.SPI).withSpiHertz(12_000_000)));

        for (GraphicBuilder builder : harmful) {
            assertThatIllegalArgumentException().isThrownBy(builder.on(sim)::open);
        }
        assertThat(sim.traffic()).isEqualTo(Traffic.NONE);
    }
}
