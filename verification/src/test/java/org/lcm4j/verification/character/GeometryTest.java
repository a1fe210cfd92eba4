package org.lcm4j.verification.character;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcm4j.CharacterLcd;
import org.lcm4j.Modules;
import org.lcm4j.api.Cursor;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.sim.CursorPosition;
import org.lcm4j.sim.Simulator;

class GeometryTest {
    static Stream<Arguments> modulesAndConnections() {
        return Screens.modules().stream()
                .flatMap(module -> Stream.of(Connection.values()).map(wired -> Arguments.of(module, wired)));
    }

    @ParameterizedTest
    @MethodSource("modulesAndConnections")
    void everyCellLandsInItsPlace(CharacterModule module, Connection connection) {
        Simulator sim = connection.simulate(module).build();
        String cells = IntStream.range(0, module.columns() * module.rows())
                .mapToObj(cell -> Character.toString('(' + cell % 81).replace('\\', '!'))
                .collect(Collectors.joining());

        try (CharacterLcd lcd = Connection.open(sim)) {
            assertThat(sim.text()).isBlank();
            lcd.text(cells);
            lcd.update(screen -> screen.cursor(module.columns() - 1, module.rows() - 1, Cursor.BLINK));
        }

        assertThat(String.join("", sim.rows())).isEqualTo(cells);
        assertThat(sim.cursor()).contains(new CursorPosition(module.columns() - 1, module.rows() - 1, Cursor.BLINK));
        assertThat(sim.violations()).isEmpty();
    }

    @Test
    void aLongLineOnTwentyByFourWrapsIntoTheNextRowDown() {
        Simulator sim = Connection.FOUR_BIT.simulate();

        Connection.open(sim).text("The first row's text runs on below it\nNext");

        assertThat(sim.text()).isEqualTo("The first row's text\n runs on below it\nNext\n\n");
    }

    @Test
    void aRowThatIsTooLongNeverOverflowsIntoTheThird() {
        Simulator sim = Connection.FOUR_BIT.simulate();

        assertThat(Connection.open(sim).line(0, "The first row's text is cut")).isFalse();

        assertThat(sim.text()).isEqualTo("The first row's tex…\n\n\n\n");
    }

    @Test
    void theLowerRowsOfSixteenByFourStartAtTheLeftEdge() {
        Simulator sim = Simulator.of(Modules.named("hd44780-16x4"));

        Connection.open(sim).text("one\ntwo\nthree\nfour");

        assertThat(sim.text()).isEqualTo("one\ntwo\nthree\nfour\n");
    }

    @ParameterizedTest
    @CsvSource({"2, cdef", "-2, '  abcdef'", "40, abcdef", "-2147483648, '        abcdef'"})
    void aShiftMovesThePictureAndOutlastsARepair(int cells, String row) {
        Simulator sim = Simulator.of(Modules.named("hd44780-16x2"));
        CharacterLcd lcd = Connection.open(sim);
        lcd.text("abcdef");

        lcd.setShift(cells);
        assertThat(sim.text()).isEqualTo(row + "\n\n");
        lcd.repair();
        assertThat(sim.text()).isEqualTo(row + "\n\n");
    }
}
