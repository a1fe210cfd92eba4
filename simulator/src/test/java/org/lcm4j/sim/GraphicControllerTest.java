package org.lcm4j.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Indicator;
import org.lcm4j.api.module.Direction;
import org.lcm4j.api.module.GraphicController;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.graphics.Canvas;

class GraphicControllerTest {
    private static final Framebuffer BLANK = new Framebuffer(128, 64);

    static Framebuffer dotAt(int x, int y) {
        Framebuffer frame = BLANK.copy();
        frame.set(x, y);
        return frame;
    }

    private static GraphicDriver started(GraphicModule.Builder module) {
        return GraphicDriver.started(Simulator.of(module.build()));
    }

    @ParameterizedTest
    @MethodSource("org.lcm4j.sim.GraphicDriver#wirings")
    void correctDriverGetsItsPictureAndNoComplaint(Wiring wiring) {
        Simulator sim = GraphicDriver.started(wiring).at(2, 37).data(0x08).sim;
        assertThat(sim.glass()).isEqualTo(dotAt(37, 19));
        assertThat(sim.violations()).isEmpty();
    }

    @Test
    void ramIsRandomAtPowerUpAndFollowsTheSeed() {
        List<Framebuffer> pictures = Stream.of(1, 1, 2)
                .map(seed -> Simulator.builder(Panels.GRAPHIC).seed(seed).build())
                .map(sim ->
                        new GraphicDriver(sim).reset().command(0x2F, 0xAF).sim.glass())
                .toList();
        assertThat(pictures.get(0)).isEqualTo(pictures.get(1)).isNotEqualTo(pictures.get(2));
    }

    @ParameterizedTest
    @CsvSource({"0xA1, 121, 2", "0xC0, 10, 61", "0x41, 10, 1", "0x43, 10, 63"})
    void directionsAndStartLineMoveThePicture(int command, int x, int y) {
        assertThat(GraphicDriver.started()
                        .at(0, 10)
                        .data(0x04)
                        .command(command)
                        .sim
                        .glass())
                .isEqualTo(dotAt(x, y));
    }

    @Test
    void glassShowsThePartOfRamThatTheModuleIsBondedTo() {
        GraphicDriver driver = started(Panels.GRAPHIC.toBuilder()
                .segments(Direction.REVERSE)
                .columnOffset(4)
                .startLine(32));
        assertThat(driver.command(0xA1, 0x60).at(0, 4).data(1).sim.glass()).isEqualTo(dotAt(0, 0));
        assertThat(driver.command(0xA0, 0x40).sim.glass()).isEqualTo(dotAt(123, 32));
    }

    @Test
    void inverseAndAllPointsLeaveRamAlone() {
        GraphicDriver driver = GraphicDriver.started().data(1);
        assertThat(driver.command(0xA7).sim.glass().strip(0, 0)).isEqualTo(~1L);
        assertThat(driver.command(0xA5).sim.glass().strip(0, 0)).isEqualTo(-1L);
        assertThat(driver.command(0xA6, 0xA4).sim.glass()).isEqualTo(dotAt(0, 0));
    }

    @Test
    void powerSaveStopsTheSupplyAndKeepsThePicture() {
        GraphicDriver driver = GraphicDriver.started().data(1).command(0xAE, 0xA5);
        assertThat(driver.sim.glass()).isEqualTo(BLANK);
        assertThat(driver.sim.v0().value()).isZero();
        assertThat(driver.command(0xA4, 0xAF).sim.glass()).isEqualTo(dotAt(0, 0));
    }

    @Test
    void newerVariantSleeps() {
        GraphicDriver driver = started(Panels.GRAPHIC.toBuilder().controller(GraphicController.ST7565R))
                .data(1);
        assertThat(driver.command(0xAC, 0).sim.glass()).isEqualTo(BLANK);
        assertThat(driver.command(0xAD, 0).sim.glass()).isEqualTo(dotAt(0, 0));
    }

    @Test
    void olderVariantHasAnIndicatorAndEveryVariantAnIconRow() {
        GraphicDriver driver = started(Panels.GRAPHIC.toBuilder().controller(GraphicController.ST7565R_WITH_INDICATOR));
        assertThat(driver.command(0xAD, 3).sim.indicator()).isEqualTo(Indicator.STEADY);
        assertThat(driver.command(0xAC).sim.indicator()).isEqualTo(Indicator.OFF);
        assertThat(driver.at(8, 1).data(0x01, 0xFE).sim.icons()).hasToString(".#" + ".".repeat(126) + "\n");
    }

    @Test
    void resetCommandClearsFewerRegistersThanThePin() {
        GraphicDriver driver = GraphicDriver.started().command(0xA1, 0x45, 0xE2);
        assertThat(driver.sim.registers())
                .containsAllEntriesOf(Map.of("adc", 1, "display", 1, "start-line", 0, "com", 0, "volume", 32));
        assertThat(driver.reset().sim.registers()).containsAllEntriesOf(Map.of("adc", 0, "display", 0, "power", 0));
    }

    @ParameterizedTest
    @EnumSource(names = {"PARALLEL_8080", "PARALLEL_6800"})
    void readsLagOneBehindAndStatusFollowsTheRegisters(BusKind bus) {
        GraphicDriver driver = GraphicDriver.started(Wiring.of(bus))
                .at(3, 130)
                .data(0x12, 0x34)
                .at(3, 130);
        assertThat(List.of(driver.read(1), driver.read(1), driver.read(1))).containsExactly(0x34, 0x12, 0x34);
        assertThat(driver.read(0)).isEqualTo(0x40);
        assertThat(driver.command(0xA1, 0xAE).read(0)).isEqualTo(0x20);
        assertThat(driver.sim.violations()).isEmpty();
    }

    @Test
    void readModifyWriteStepsOnlyOnWritesAndThenReturns() {
        GraphicDriver driver =
                GraphicDriver.started(Wiring.of(BusKind.PARALLEL_8080)).at(0, 5).command(0xE0);
        driver.read(1);
        assertThat(driver.data(driver.read(1) | 1).sim.glass()).isEqualTo(dotAt(5, 0));
        assertThat(driver.command(0xEE).sim.registers()).containsEntry("column", 5);
    }

    @ParameterizedTest
    @ValueSource(ints = {0x30, 0x80, 0x9F, 0xA8, 0xAC, 0xAD, 0xD0, 0xE1, 0xEF, 0xF0, 0xF7, 0xF9, 0xFF})
    void undefinedCommandIsReported(int command) {
        assertThat(Panels.symbols(GraphicDriver.started().command(command).sim)).containsExactly("command");
    }

    @Test
    void addressingThatRevisionsDisagreeOnIsReported() {
        assertThat(Panels.symbols(GraphicDriver.started().at(0, 131).data(0, 0).sim))
                .containsExactly("column");
        assertThat(Panels.symbols(GraphicDriver.started().data(0).command(0x05).data(0).sim))
                .containsExactly("column");
        assertThat(Panels.symbols(GraphicDriver.started().command(0xE0).at(0, 0).sim))
                .containsExactly("column");
        assertThat(Panels.symbols(GraphicDriver.started().at(9, 0).data(0).sim)).containsExactly("page");
        assertThat(Panels.symbols(GraphicDriver.started().command(0xF8, 2).sim)).containsExactly("command");
    }

    @Test
    void onlyNopAndResetMayComeBeforeTheFirstReset() {
        assertThat(new GraphicDriver(Simulator.of(Panels.GRAPHIC))
                        .command(0xE3, 0xE2, 0xAF)
                        .sim
                        .violations())
                .isEmpty();
        assertThat(Panels.symbols(new GraphicDriver(Simulator.of(Panels.GRAPHIC)).command(0xAF).sim))
                .containsExactly("/RES");
    }

    @Test
    void writeDuringResetIsLost() {
        GraphicDriver driver = GraphicDriver.started();
        driver.wires.low(Signal.RESET);
        assertThat(driver.command(0xAF).sim.registers()).containsEntry("display", 0);
        assertThat(Panels.symbols(driver.sim)).containsExactly("/RES");
    }

    @Test
    void openingOfARefreshIsNoViolationEvenAsAPendingParameter() {
        Simulator sim = GraphicDriver.started().command(0x81).command(0xE3, 0xE3, 0xEE).sim;
        assertThat(sim.registers()).containsEntry("volume", 0x23);
        assertThat(sim.violations()).isEmpty();
    }

    @Test
    void v0FollowsRatioVolumeAndTemperatureAndKeepsItsExtremes() {
        GraphicDriver driver = GraphicDriver.started();
        Simulator sim = driver.sim;
        assertThat(sim.v0().value()).isCloseTo(9.074, within(0.001));
        sim.resetMeters();
        driver.command(0x25, 0x81, 28);
        assertThat(sim.v0Peak().value()).isCloseTo(9.981, within(0.001));
        sim.ambient(new Celsius(65));
        assertThat(sim.v0Minimum()).isEqualTo(sim.v0());
        assertThat(sim.v0().value()).isCloseTo(9.055 * 0.98, within(0.001));
    }

    @Test
    void externalDividerIgnoresTheRatio() {
        Simulator sim = started(Panels.GRAPHIC.toBuilder().externalDivider(4)).command(0x27, 0x81, 63).sim;
        assertThat(sim.v0().value()).isCloseTo(8.4, within(0.001));
    }

    @Test
    void overVoltageIsReportedOnceByItsSymbol() {
        Simulator sim = GraphicDriver.started().command(0x27, 0x81, 63, 0xE3).sim;
        assertThat(sim.violations()).extracting(Violation::symbol).containsExactly("V0");
        assertThat(sim.v0().value()).isEqualTo(12);
        assertThat(Panels.symbols(GraphicDriver.started().command(0xF8, 1).sim)).containsExactly("VOUT");
    }

    @Test
    void wrongVoltageOrBiasSpoilsTheContrast() {
        Simulator right = GraphicDriver.started().data(1).sim;
        assertThat(right.shade(0, 0) - right.shade(1, 0)).isGreaterThan(0.95);
        assertThat(GraphicDriver.started().data(1).command(0x22).sim.shade(0, 0))
                .isLessThan(0.1);
        assertThat(GraphicDriver.started().command(0x26).sim.shade(0, 0)).isGreaterThan(0.9);
        assertThat(GraphicDriver.started().command(0xA3).sim.shade(0, 0)).isGreaterThan(0.5);
    }

    @Test
    void listenerSeesAFlashThatTheLastPictureHides() {
        GraphicDriver driver = GraphicDriver.started().data(1);
        List<Framebuffer> seen = new ArrayList<>();
        driver.sim.onGlassChange(seen::add);
        driver.at(0, 0).data(1).command(0xAE, 0xAF);
        assertThat(seen).containsExactly(BLANK, dotAt(0, 0));
    }

    @Test
    void smallFontIsReadBackOnAnyGridAndInverted() {
        Framebuffer frame = BLANK.copy();
        Canvas.on(frame).text(2, 3, "21.5 °C, 5 µs").text(11, 11, "Привет Ωμέγα");
        GraphicDriver driver = GraphicDriver.started().show(frame);
        assertThat(driver.sim.text()).isEqualTo("21.5 °C, 5 µs\n Привет Ωμέγα\n\n\n\n\n\n\n");
        assertThat(driver.command(0xA7).sim.text()).startsWith("21.5 °C, 5 µs\n Привет Ωμέγα\n");
    }
}
