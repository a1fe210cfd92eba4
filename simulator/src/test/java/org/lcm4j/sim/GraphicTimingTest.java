package org.lcm4j.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lcm4j.api.wiring.Signal.A0;
import static org.lcm4j.api.wiring.Signal.CS;
import static org.lcm4j.api.wiring.Signal.E;
import static org.lcm4j.api.wiring.Signal.RD;
import static org.lcm4j.api.wiring.Signal.RESET;
import static org.lcm4j.api.wiring.Signal.RW;
import static org.lcm4j.api.wiring.Signal.SCL;
import static org.lcm4j.api.wiring.Signal.SI;
import static org.lcm4j.api.wiring.Signal.WR;

import java.util.List;
import java.util.function.ObjIntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcm4j.api.Volts;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/** Each row of the timing tables passes at its figure, and fails one nanosecond short of it. */
class GraphicTimingTest {
    private static final Wiring INTEL = Wiring.of(BusKind.PARALLEL_8080);
    private static final Wiring MOTOROLA = Wiring.of(BusKind.PARALLEL_6800);
    private static final Wiring SERIAL = GraphicDriver.BIT_BANGED;
    private static final double[] SUPPLIES = {3.3, 3.0, 1.8};
    private static final int LONG = 2000;

    private record Row(String symbol, Wiring wiring, List<Integer> nanos, ObjIntConsumer<Wires> driver) {
        @Override
        public String toString() {
            return symbol;
        }
    }

    private static Row row(String symbol, Wiring wiring, ObjIntConsumer<Wires> driver, Integer... nanos) {
        return new Row(symbol, wiring, List.of(nanos), driver);
    }

    static List<Row> intel() {
        return List.of(
                row("tCCLW", INTEL, (w, t) -> w.low(WR).pause(t).high(WR), 80, 220, 360),
                row(
                        "tCCHW",
                        INTEL,
                        (w, t) -> w.low(WR).pause(LONG).high(WR).pause(t).low(WR),
                        80,
                        180,
                        280),
                row("tCCLR", INTEL, (w, t) -> w.letGo().low(RD).pause(t).high(RD), 140, 220, 360),
                row("tCCHR", INTEL, (w, t) -> afterRead(w).pause(t).low(RD), 80, 180, 280),
                row(
                        "tDS8",
                        INTEL,
                        (w, t) -> w.low(WR).pause(LONG).put(0xE3).pause(t).high(WR),
                        40,
                        40,
                        80),
                row("tACC8", INTEL, (w, t) -> w.letGo().low(RD).pause(t).get(), 70, 140, 240),
                row("tOH8", INTEL, (w, t) -> afterRead(w).pause(t).takeBack(), 50, 100, 200),
                row(
                        "tCYC8",
                        INTEL,
                        (w, t) -> w.low(WR)
                                .pause(t * 9 / 16)
                                .high(WR)
                                .pause(t - t * 9 / 16)
                                .low(WR),
                        240));
    }

    static List<Row> motorola() {
        return List.of(
                row("tEWHW", MOTOROLA, (w, t) -> w.high(E).pause(t).low(E), 80, 180, 280),
                row(
                        "tEWLW",
                        MOTOROLA,
                        (w, t) -> w.high(E).pause(LONG).low(E).pause(t).high(E),
                        80,
                        220,
                        360),
                row(
                        "tEWHR",
                        MOTOROLA,
                        (w, t) -> w.letGo().high(RW).high(E).pause(t).low(E),
                        140,
                        180,
                        280),
                row("tEWLR", MOTOROLA, (w, t) -> afterEnabledRead(w).pause(t).high(E), 80, 220, 360),
                row(
                        "tDS6",
                        MOTOROLA,
                        (w, t) -> w.high(E).pause(LONG).put(0xE3).pause(t).low(E),
                        40,
                        40,
                        80),
                row(
                        "tACC6",
                        MOTOROLA,
                        (w, t) -> w.letGo().high(RW).high(E).pause(t).get(),
                        70,
                        140,
                        240),
                row("tOH6", MOTOROLA, (w, t) -> afterEnabledRead(w).pause(t).takeBack(), 50, 100, 200),
                row(
                        "tCYC6",
                        MOTOROLA,
                        (w, t) -> w.high(E).pause(100).low(E).pause(t - 100).high(E),
                        240));
    }

    static List<Row> reset() {
        return List.of(
                row("tRW", INTEL, (w, t) -> w.low(RESET).pause(t).high(RESET), 1000, 2000, 3000),
                row("tR", INTEL, (w, t) -> afterReset(w).low(WR).pause(t).high(WR), 1000, 2000, 3000));
    }

    static List<Row> serial() {
        return List.of(
                row("tSHW", SERIAL, (w, t) -> w.high(SCL).pause(t).low(SCL), 25, 50, 80),
                row(
                        "tSLW",
                        SERIAL,
                        (w, t) -> w.high(SCL).pause(LONG).low(SCL).pause(t).high(SCL),
                        25,
                        50,
                        80),
                row("tSDS", SERIAL, (w, t) -> w.high(SI).pause(t).high(SCL), 20, 30, 60),
                row("tSDH", SERIAL, (w, t) -> w.high(SCL).pause(t).high(SI), 10, 20, 30),
                row(
                        "tSAS",
                        SERIAL,
                        (w, t) -> afterSevenBits(w).high(A0).pause(t).high(SCL),
                        20,
                        30,
                        60),
                row(
                        "tSAH",
                        SERIAL,
                        (w, t) -> afterSevenBits(w).high(SCL).pause(t).high(A0),
                        10,
                        20,
                        30),
                row(
                        "tCSS",
                        SERIAL,
                        (w, t) -> w.high(CS).pause(LONG).low(CS).pause(t).high(SCL),
                        20,
                        30,
                        40),
                row("tCSH", SERIAL, (w, t) -> w.high(SCL).pause(t).high(CS), 40, 60, 100));
    }

    @ParameterizedTest
    @MethodSource({"intel", "motorola", "reset", "serial"})
    void minimumIsExact(Row row) {
        for (int column = 0; column < row.nanos.size(); column++) {
            int nanos = row.nanos.get(column);
            Wires right = selected(row.wiring, SUPPLIES[column]);
            row.driver.accept(right, nanos);
            assertThat(right.sim.violations()).isEmpty();

            Wires wrong = selected(row.wiring, SUPPLIES[column]);
            row.driver.accept(wrong, nanos - 1);
            assertThat(Panels.symbols(wrong.sim)).containsExactly(row.symbol);
            assertThat(wrong.sim.violations()).allMatch(Violation::isTiming);
        }
    }

    @Test
    void serialClockPeriodCanBeShortThoughBothPulsesAreLongEnough() {
        Wires wires =
                selected(SERIAL, 1.8).high(SCL).pause(99).low(SCL).pause(100).high(SCL);
        assertThat(Panels.symbols(wires.sim)).containsExactly("tSCYC");
    }

    @ParameterizedTest
    @CsvSource({"3.3, 20000000", "3.0, 10000000", "1.8, 5000000"})
    void spiDeviceMayRunUpToTheClockLimit(double supply, int hertz) {
        Simulator sim = Simulator.of(at(supply));
        sim.spi(0, 0, hertz).write(new byte[] {(byte) 0xE3}, 0, 1);
        assertThat(sim.violations()).isEmpty();
        sim.spi(0, 0, hertz + 1).write(new byte[] {(byte) 0xE3}, 0, 1);
        assertThat(Panels.symbols(sim)).containsExactly("tSCYC");
    }

    @Test
    void linesThatChangeInOneCallWithTheStrobeRaceIt() {
        Wires wires = selected(INTEL, 3.3)
                .put(0xE2)
                .high(A0)
                .low(A0, WR)
                .pause(LONG)
                .high(A0, WR)
                .pause(LONG);
        wires.low(WR).pause(LONG).high(WR, Signal.D0);
        assertThat(Panels.symbols(wires.sim)).containsExactly("tAW8", "tAH8", "tDH8");
    }

    @Test
    void addressMustHoldThroughTheStrobe() {
        assertThat(Panels.symbols(selected(MOTOROLA, 3.3).high(E).pause(LONG).high(RW).sim))
                .containsExactly("tAH6");
    }

    @Test
    void readingWithTheDataLinesStillDrivenIsContention() {
        assertThat(selected(INTEL, 3.3).low(RD).sim.violations())
                .singleElement()
                .satisfies(violation -> {
                    assertThat(violation.kind()).isEqualTo(Violation.Kind.CONTENTION);
                    assertThat(violation.isTiming()).isFalse();
                });
    }

    @Test
    void bothStrobesLowIsUndefined() {
        assertThat(Panels.symbols(selected(INTEL, 3.3).low(WR).low(RD).sim)).containsExactly("/RD");
    }

    @Test
    void strobesWithoutChipSelectDoNothing() {
        Wires wires = selected(INTEL, 3.3).high(CS).low(WR).high(WR);
        assertThat(wires.sim.traffic().writes()).isZero();
        assertThat(wires.sim.violations()).isEmpty();
    }

    @Test
    void resetMustWaitForTheSupply() {
        Wires wires = new Wires(Simulator.of(Panels.GRAPHIC)).pause(999_999).high(RESET);
        assertThat(wires.sim.violations())
                .singleElement()
                .hasToString("tON-RES: the wait from power-up to /RES was 999999 ns,"
                        + " and must be at least 1000000 ns (at 999999 ns)");
    }

    @Test
    void powerControlMustFollowResetWithinFiveMilliseconds() {
        GraphicDriver driver = new GraphicDriver(Simulator.of(Panels.GRAPHIC)).reset();
        driver.wires.pause(5_000_000);
        assertThat(Panels.symbols(driver.command(0x2F).sim)).containsExactly("tON");
    }

    private static GraphicModule at(double supply) {
        return Panels.GRAPHIC.toBuilder().supply(new Volts(supply)).build();
    }

    private static Wires selected(Wiring wiring, double supply) {
        return new GraphicDriver(Simulator.of(at(supply), wiring))
                .reset()
                .wires
                .low(CS)
                .pause(LONG);
    }

    private static Wires afterRead(Wires wires) {
        return wires.letGo().low(RD).pause(LONG).high(RD);
    }

    private static Wires afterEnabledRead(Wires wires) {
        return wires.letGo().high(RW).high(E).pause(LONG).low(E);
    }

    private static Wires afterReset(Wires wires) {
        return wires.low(RESET).pause(5000).high(RESET);
    }

    private static Wires afterSevenBits(Wires wires) {
        for (int bit = 0; bit < 7; bit++) {
            wires.high(SCL).pause(LONG).low(SCL).pause(LONG);
        }
        return wires;
    }
}
