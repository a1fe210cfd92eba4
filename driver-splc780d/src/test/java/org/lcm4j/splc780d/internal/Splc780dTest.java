package org.lcm4j.splc780d.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcm4j.api.Cursor;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.Volts;
import org.lcm4j.api.bus.Register;
import org.lcm4j.api.module.CharacterController;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.wiring.BusKind;

class Splc780dTest {
    private static final String HANDSHAKE = "[38] [38] [38] [38] [06]";
    private static final Glyph BELL = Glyph.of(4, 14, 14, 14, 31, 0, 4, 0);
    private static final String BELL_ROWS = "04 0E 0E 0E 1F 00 04 00";

    private final Wire wire = new Wire();
    private final TextScreen screen = new TextScreen(20, 4);
    private final Splc780d driver = wire.open(Splc780dModules.AGM2004A_802, BusKind.EIGHT_BIT);

    @Test
    void openingSendsNothing() {
        assertThat(wire.take()).isEmpty();
    }

    @Test
    void startsOnEightBitsAsTheDatasheetSays() {
        driver.powerUp();

        assertThat(wire.take()).isEqualTo(HANDSHAKE + " [08] [01] [0C]");
    }

    @Test
    void startsOnFourBitsWithThreeThreesAndATwo() {
        Wire narrow = new Wire();

        narrow.open(CharacterModule.builder("one-line", 20, 1).build(), BusKind.FOUR_BIT)
                .powerUp();

        assertThat(narrow.take()).isEqualTo("[3] [3] [3] [2] [2] [0] [0] [6] [0] [8] [0] [1] [0] [C]");
    }

    @Test
    void onFourBitsAModuleOfTwoLinesIsFirstWidenedWithoutLosingOne() {
        Wire narrow = new Wire();

        narrow.open(Splc780dModules.AGM2004A_802, BusKind.FOUR_BIT).powerUp();

        assertThat(narrow.take()).startsWith("[3] [8] [3] [3] [8] [3] [3] [3] [2] [2] [8] [0] [6]");
    }

    @ParameterizedTest
    @CsvSource({
        "20, 4, 2, 0, 82",
        "20, 4, 0, 1, C0",
        "20, 4, 0, 2, 94",
        "20, 4, 19, 3, E7",
        "16, 4, 0, 2, 90",
        "16, 4, 0, 3, D0",
        "40, 2, 39, 0, A7",
        "8, 2, 7, 1, C7",
        "80, 1, 79, 0, CF"
    })
    void addressesFollowTheGeometry(int columns, int rows, int column, int row, String setAddress) {
        CharacterModule module = CharacterModule.builder("any", columns, rows).build();

        assertThat(firstScreen(module, new TextScreen(columns, rows).text(column, row, "A")))
                .isEqualTo("[" + setAddress + "] 41");
    }

    @Test
    void theRightHalfOfASplitRowIsTheSecondLine() {
        CharacterModule module = CharacterModule.builder("any", 16, 1).split().build();

        assertThat(firstScreen(module, new TextScreen(16, 1).text(7, 0, "AB"))).isEqualTo("[87] 41 [C0] 42");
    }

    @Test
    void anUnchangedScreenSendsNothing() {
        start(screen.line(0, "ŁA").cursor(3, 3, Cursor.BLINK));

        assertThat(show(screen)).isEmpty();
    }

    @Test
    void aFullRedrawFollowsTheCounterWithoutAnAddressOrAClear() {
        start(screen);

        screen.flow("0".repeat(20) + "1".repeat(20) + "2".repeat(20) + "3".repeat(20));

        assertThat(show(screen) + " ")
                .isEqualTo("30 ".repeat(20) + "32 ".repeat(20) + "31 ".repeat(20) + "33 ".repeat(20));
    }

    @Test
    void writesOverAGapOfOneAndAddressesPastALongerOne() {
        start(screen);

        assertThat(show(screen.text(2, 0, "A B  C"))).isEqualTo("[82] 41 20 42 [87] 43");
        assertThat(show(screen.text(8, 0, "D"))).isEqualTo("44");
    }

    @ParameterizedTest
    @CsvSource({"UNDERLINE, 0E", "BLINK, 0D", "UNDERLINE_AND_BLINK, 0F"})
    void theCursorIsPlacedBeforeItAppearsAndHiddenBeforeItWouldMove(Cursor style, String control) {
        start(screen);

        assertThat(show(screen.cursor(2, 1, style))).isEqualTo("[C2] [" + control + "]");
        assertThat(show(screen.text(2, 1, "A").cursor(3, 1, style))).isEqualTo("41");
        assertThat(show(screen.hideCursor().text(0, 0, "B"))).isEqualTo("[0C] [80] 42");
    }

    @Test
    void shiftsTheShorterWayRound() {
        start(screen);

        driver.shift(2);
        assertThat(wire.take()).isEqualTo("[18] [18]");
        driver.shift(39);
        assertThat(wire.take()).isEqualTo("[1C] [1C] [1C]");
    }

    @Test
    void aGlyphIsLoadedBeforeItIsShownAndOnlyOnce() {
        start(screen);

        assertThat(show(screen.glyph(0, 0, BELL))).isEqualTo("[40] " + BELL_ROWS + " [80] 00");
        assertThat(show(screen.clear())).isEqualTo("[80] 20");
        assertThat(show(screen.glyph(5, 0, BELL))).isEqualTo("[85] 00");
    }

    @Test
    void withEverySlotOnScreenACellIsBlankedWhileItsSlotIsLoaded() {
        start(screen.line(0, "ąćęłńóśź"));

        assertThat(show(screen.glyph(2, 0, BELL))).isEqualTo("[82] 20 [50] " + BELL_ROWS + " [82] 02");
    }

    @Test
    void aRepairSendsModesGlyphsAndEveryCellButNeitherClearsNorBlanks() {
        start(screen.glyph(0, 0, BELL).text(1, 0, "A"));

        driver.repair();

        assertThat(wire.take())
                .isEqualTo(HANDSHAKE + " [02] [40] " + BELL_ROWS + " [80] 00 41" + " 20".repeat(78) + " [0C]");
    }

    @Test
    void aSleeperStaysDarkThroughDrawingAndRepair() {
        start(screen);

        driver.sleep();
        assertThat(show(screen.text(0, 0, "A"))).isEqualTo("[08] 41");
        driver.repair();
        assertThat(wire.take()).contains("[08]").doesNotContain("[0C]");
        driver.wake();
        assertThat(wire.take()).isEqualTo("[0C]");
    }

    @Test
    void aNewDriverSleepsAndWakesWithoutTouchingTheRam() {
        driver.sleep();
        driver.wake();

        assertThat(wire.take()).isEqualTo(HANDSHAKE + " [08] [0C]");
    }

    @Test
    void theScreenAfterAFailureIsSentInFull() {
        start(screen);
        wire.failAfter(1);
        assertThatThrownBy(() -> driver.show(screen.line(0, "ABC"))).isInstanceOf(HardwareException.class);
        wire.take();

        assertThat(show(screen)).isEqualTo(HANDSHAKE + " [02] 41 42 43" + " 20".repeat(77) + " [0C]");
    }

    @Test
    void aScreenOfAnotherSizeIsRefusedAndNothingIsLost() {
        start(screen.line(0, "A"));

        assertThatIllegalArgumentException()
                .isThrownBy(() -> driver.show(new TextScreen(16, 2)))
                .withMessageContaining("20x4");
        assertThat(show(screen)).isEmpty();
    }

    @Test
    void rawBytesFollowEachOtherAndTheNextScreenIsSentInFull() {
        driver.sendRaw(Register.COMMAND, new byte[] {(byte) 0xC0});
        driver.sendRaw(Register.DATA, new byte[] {'A', 'B'});

        assertThat(wire.take()).isEqualTo(HANDSHAKE + " [C0] 41 42");
        assertThat(show(screen)).isEqualTo(HANDSHAKE + " [02]" + " 20".repeat(80) + " [0C]");
    }

    @Test
    void startUpCommandsFollowTheHandshakeAtTheStartAndInEveryRepair() {
        Wire own = new Wire();
        Splc780d custom = own.open(
                CharacterModule.builder("any", 16, 2).startUpCommands(0x3A).build(), BusKind.EIGHT_BIT);

        custom.powerUp();
        assertThat(own.take()).startsWith(HANDSHAKE + " [3A] [08]");
        custom.repair();
        assertThat(own.take()).startsWith(HANDSHAKE + " [3A] [02]");
    }

    @Test
    void anOledFindsItsNibblePhaseWithZerosAndIsAlwaysPutInTextMode() {
        Wire narrow = new Wire();
        Splc780d oled = narrow.open(oled(), BusKind.FOUR_BIT);

        oled.repair();

        assertThat(narrow.take()).startsWith("[0] [0] [0] [0] [0] [2] [2] [8] [1] [7] [0] [6]");
    }

    @Test
    void anOledsLinesHaveSixtyFourCells() {
        Wire own = new Wire();
        Splc780d oled = own.open(oled(), BusKind.EIGHT_BIT);
        oled.powerUp();
        own.take();

        oled.show(screen.text(19, 2, "A").text(0, 1, "B"));
        assertThat(own.take()).isEqualTo("[A7] 41 [C0] 42");
        oled.shift(63);
        assertThat(own.take()).isEqualTo("[A8]" + " 20".repeat(24) + " [E8]" + " 20".repeat(24) + " [1C]");
    }

    @Test
    void aFortyByFourRefusesABusWithOneEnable() {
        CharacterModule wide = CharacterModule.builder("wide", 40, 4).build();

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Splc780d.open(
                        (register, bytes, offset, length) -> {}, wide, new Volts(0), code -> Optional.empty()))
                .withMessageContaining("E2");
    }

    private static CharacterModule oled() {
        return CharacterModule.builder("oled", 20, 4)
                .controller(CharacterController.WS0010)
                .build();
    }

    @Test
    void readingNeedsReadWrite() {
        assertThatIllegalStateException().isThrownBy(driver::readBack).withMessageContaining("R/W");
        assertThatIllegalStateException().isThrownBy(() -> driver.echo(0x55));
        assertThat(wire.take()).isEmpty();
    }

    private void start(TextScreen first) {
        driver.powerUp();
        show(first);
    }

    private String show(TextScreen next) {
        driver.show(next);
        return wire.take();
    }

    private static String firstScreen(CharacterModule module, TextScreen first) {
        Wire wire = new Wire();
        Splc780d driver = wire.open(module, BusKind.EIGHT_BIT);
        driver.powerUp();
        wire.take();
        driver.show(first);
        return wire.take();
    }
}
