package org.lcm4j.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lcm4j.api.wiring.Signal.E;
import static org.lcm4j.api.wiring.Signal.RS;
import static org.lcm4j.api.wiring.Signal.RW;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcm4j.api.Cursor;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.Volts;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.CharacterRom;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.graphics.Font;

class CharacterControllerTest {
    private static CharacterDriver started(CharacterModule.Builder module) {
        return CharacterDriver.started(Simulator.of(module.build()));
    }

    private static CharacterDriver readable() {
        return CharacterDriver.started(Simulator.of(Panels.TEXT, CharacterDriver.READABLE));
    }

    @ParameterizedTest
    @MethodSource("org.lcm4j.sim.CharacterDriver#wirings")
    void rowsFollowEachOtherInTheOrderOfTheirAddresses(Wiring wiring) {
        Simulator sim = Simulator.of(Panels.TEXT, wiring);
        CharacterDriver.started(sim).print("%-20s%-20s%-20s%-20s".formatted("first", "second", "third", "fourth"));
        assertThat(sim.text()).isEqualTo("""
                first
                third
                second
                fourth
                """);
        assertThat(sim.violations()).isEmpty();
    }

    @Test
    void otherGeometriesHaveTheirOwnRowStarts() {
        assertThat(started(CharacterModule.builder("16x4", 16, 4))
                        .command(0xD0)
                        .print("x")
                        .sim
                        .text())
                .isEqualTo("\n\n\nx\n");
        assertThat(started(CharacterModule.builder("16x1", 16, 1).split())
                        .command(0xC0)
                        .print("x")
                        .sim
                        .rows())
                .containsExactly("        x       ");
    }

    @ParameterizedTest
    @CsvSource({
        "A00, 5C7E7FDFE1E2E4EEEFF4F5FFB1, ¥→←°äßµñöΩü█ｱ",
        "A02, 105C7E808F98B0C4DFFF, ▶\\~БЭ🔔°Äßÿ",
        "CYRILLIC, 5CA0AFB1C7CCD9E0E6F0FDFF, ¢БЭЯя№↑Дщ¼§█"
    })
    void eachRomHasItsOwnCharacters(CharacterRom rom, String codes, String text) {
        CharacterDriver driver = started(Panels.TEXT.toBuilder().rom(rom));
        for (byte code : HexFormat.of().parseHex(codes)) {
            driver.data(code & 0xFF);
        }
        assertThat(driver.sim.text().strip()).isEqualTo(text);
    }

    @Test
    void customGlyphsAreReadBackWhereTheyAreKnownLetters() {
        Glyph odd = Glyph.of(1, 0, 0, 9, 0, 0, 3, 16);
        Simulator sim = CharacterDriver.started()
                .define(0, Font.small().glyph('ł').orElseThrow())
                .define(7, odd)
                .command(0x80)
                .data(0, 8, 7)
                .sim;
        assertThat(sim.text().strip()).isEqualTo("łł\uFFFD");
        assertThat(sim.glyph(2, 0)).isEqualTo(odd);
    }

    @Test
    void glassHasAGapBetweenCellsAndShowsTheUnderline() {
        Simulator sim = started(CharacterModule.builder("2x1", 2, 1))
                .define(0, Glyph.of(16, 8, 4, 2, 1, 0, 0, 0))
                .command(0x80, 0x0F)
                .data(0)
                .sim;
        assertThat(sim.glass()).hasToString("""
                #..........
                .#.........
                ..#........
                ...#.......
                ....#......
                ...........
                ...........
                ......#####
                """);
        assertThat(sim.cursor()).contains(new CursorPosition(1, 0, Cursor.UNDERLINE_AND_BLINK));
    }

    @Test
    void shiftsEntryModeAndHomeMoveTextAndCounter() {
        CharacterDriver driver = CharacterDriver.started().print("abc");
        assertThat(driver.command(0x18).sim.text()).isEqualTo("bc\n\n                   a\n\n");
        assertThat(driver.command(0x02, 0x1C).sim.text()).startsWith(" abc\n");
        assertThat(driver.command(0x02, 0x14, 0x04).print("XY").sim.text()).startsWith("YXc\n");
        assertThat(driver.command(0x83, 0x07).print("d").sim.text()).startsWith("Xcd\n");
        assertThat(driver.command(0x08).sim.text()).isBlank();
    }

    @Test
    void oneLineModeHidesTheSecondLineButAResyncPassesUnseen() {
        CharacterDriver driver = CharacterDriver.started().command(0xC0).print("x");
        List<Framebuffer> seen = new ArrayList<>();
        driver.sim.onGlassChange(seen::add);
        driver.resync().pause(20_000_000);
        assertThat(seen).isEmpty();
        assertThat(driver.command(0x20).pause(20_000_000).sim.text()).isBlank();
        assertThat(seen).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"TYPICAL, 38, 1520", "SLOW, 53, 2160", "SLOWEST, 100, 4100"})
    void writeWhileBusyIsReportedAndLost(Oscillator oscillator, int micros, int clearMicros) {
        Simulator sim = Simulator.builder(Panels.TEXT)
                .wiring(Wiring.of(BusKind.EIGHT_BIT))
                .oscillator(oscillator)
                .build();
        // The test driver's own strobe takes 500 ns from one latching edge to the next.
        CharacterDriver driver = CharacterDriver.started(sim).send(0, 0x01).pause(clearMicros * 1000L - 500);
        driver.send(1, 'a').pause(micros * 1000L - 500).send(1, 'b').pause(micros * 1000L - 501);
        assertThat(sim.violations()).isEmpty();
        assertThat(driver.print("c").sim.text().strip()).isEqualTo("ab");
        driver.send(0, 0x01).pause(clearMicros * 1000L - 501).print("de");
        assertThat(sim.text().strip()).isEqualTo("e");
        assertThat(sim.violations())
                .extracting(Violation::kind)
                .containsExactly(Violation.Kind.BUSY, Violation.Kind.BUSY);
    }

    @Test
    void startNeedsItsFixedWaitsWhateverTheOscillator() {
        Simulator sim =
                Simulator.builder(Panels.TEXT).oscillator(Oscillator.TYPICAL).build();
        new CharacterDriver(sim)
                .pause(39_000_000)
                .strobe(0, 0x30)
                .pause(1_000_000)
                .strobe(0, 0x30)
                .pause(4_000_000)
                .strobe(0, 0x30);
        assertThat(Panels.symbols(sim)).containsExactly("tPOR", "BF");
    }

    @ParameterizedTest
    @EnumSource(names = {"FOUR_BIT", "EIGHT_BIT"})
    void busyFlagAddressAndRamCanBeRead(BusKind bus) {
        Wiring wiring = Wiring.of(bus).withPin(RW, 17).withLevelShifter();
        CharacterDriver driver = CharacterDriver.started(Simulator.of(Panels.TEXT, wiring))
                .command(0xC0)
                .print("h");
        assertThat(driver.send(1, 'i').read(0)).isEqualTo(0xC2);
        assertThat(driver.pause(100_000).read(0)).isEqualTo(0x42);
        assertThat(driver.command(0xC0).read(1)).isEqualTo('h');
        assertThat(driver.pause(100_000).read(1)).isEqualTo('i');
        assertThat(driver.sim.violations()).isEmpty();
    }

    @Test
    void readingAFiveVoltModuleWithoutALevelShifterIsReported() {
        Simulator sim = Simulator.of(Panels.TEXT, Wiring.of(BusKind.FOUR_BIT).withPin(RW, 17));
        CharacterDriver.started(sim).read(0);
        assertThat(Panels.symbols(sim)).containsExactly("VOH");
    }

    @Test
    void readWithTheDataLinesDrivenIsContention() {
        assertThat(Panels.symbols(readable().wires.high(RW).pause(100).high(E).sim))
                .containsExactly("D0-D7");
    }

    @Test
    void missingInstructionAndMissingAddressAreUndefined() {
        assertThat(Panels.symbols(CharacterDriver.started().command(0x00, 0xA8).print("x").sim))
                .containsExactly("command", "AC");
    }

    @Test
    void backpackThatRaisesEWithRsBreaksTheSetUpTime() {
        Simulator sim = CharacterDriver.started(Simulator.of(Panels.TEXT, Wiring.of(BusKind.I2C))).sim;
        sim.i2c(1, 0x27).write(new byte[] {0x4D, 0x49}, 0, 2);
        assertThat(Panels.symbols(sim)).containsExactly("tSP1");
    }

    static List<Arguments> minimums() {
        return List.of(
                minimum("tPW", 230, 450, (w, t) -> w.high(E).pause(t).low(E)),
                minimum(
                        "tC",
                        500,
                        1000,
                        (w, t) -> w.high(E).pause(450).low(E).pause(t - 450).high(E)),
                minimum("tSP1", 40, 60, (w, t) -> w.high(RS).pause(t).high(E)),
                minimum(
                        "tHD1",
                        10,
                        20,
                        (w, t) -> w.high(E).pause(450).low(E).pause(t).high(RS)),
                minimum(
                        "tSP2",
                        80,
                        195,
                        (w, t) -> w.high(E).pause(450).put(0x80).pause(t).low(E)),
                minimum(
                        "tHD2",
                        10,
                        10,
                        (w, t) -> w.high(E).pause(450).low(E).pause(t).put(0x80)),
                minimum(
                        "tD",
                        120,
                        360,
                        (w, t) -> w.letGo().high(RW).pause(60).high(E).pause(t).get()));
    }

    private static Arguments minimum(String symbol, int at5Volts, int at3Volts, ObjIntConsumer<Wires> driver) {
        return Arguments.of(symbol, Map.of(5.0, at5Volts, 3.3, at3Volts), driver);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("minimums")
    void minimumIsExact(String symbol, Map<Double, Integer> nanosBySupply, ObjIntConsumer<Wires> driver) {
        nanosBySupply.forEach((supply, nanos) -> {
            for (int shortBy = 0; shortBy <= 1; shortBy++) {
                Simulator sim = Simulator.of(
                        Panels.TEXT.toBuilder().supply(new Volts(supply)).build(), CharacterDriver.READABLE);
                driver.accept(new Wires(sim).put(0x30).pause(40_000_000), nanos - shortBy);
                assertThat(Panels.symbols(sim)).isEqualTo(Collections.nCopies(shortBy, symbol));
            }
        });
    }

    @Test
    void theRingOfRomA00IsAKanaMarkAfterTheKanaThatTakeIt() {
        Simulator sim = CharacterDriver.started().data(0xDF, 0xCA, 0xDF, 0xCE, 0xDF, '5', 0xDF).sim;

        assertThat(sim.text().strip()).isEqualTo("°ﾊﾟﾎﾟ5°");
    }
}
