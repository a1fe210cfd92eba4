package org.lcm4j.verification.character;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lcm4j.CharacterLcd;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.api.Cursor;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.Volts;
import org.lcm4j.api.board.Lines;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.Simulator;
import org.lcm4j.sim.Traffic;

/** Opening a module that an earlier program left in some state. */
class StartTest {
    @ParameterizedTest
    @EnumSource(names = {"FOUR_BIT", "FOUR_BIT_POLLED"})
    void halfOfAnyByteMayBePending(Connection connection) {
        for (int pending = 0; pending < 32; pending++) {
            Simulator sim = used(connection);
            strobe(sim, pending >> 4, pending & 0x0F);
            assertThat(sim.registers()).containsEntry("nibble-phase", 1);

            Connection.open(sim).text(Screens.TEXT);

            assertThat(sim.text()).as("RS and nibble %02X", pending).isEqualTo(Screens.TEXT);
            assertThat(sim.violations()).as("RS and nibble %02X", pending).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource
    void anyRegisterMayBeWrong(Connection connection) {
        for (String register : used(connection).registers().keySet()) {
            Simulator sim = used(connection);
            sim.faults().flipRegisterBit(register, 0);

            Connection.open(sim).text(Screens.TEXT);

            assertThat(sim.text()).as(register).isEqualTo(Screens.TEXT);
            assertThat(sim.cursor()).as(register).isEmpty();
            assertThat(sim.violations()).as(register).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource
    void itMayBeShiftedAsleepAndAddressingItsGlyphsBackwards(Connection connection) {
        Simulator sim = connection.simulate();
        try (CharacterLcd earlier = Connection.open(sim)) {
            earlier.print(screen -> screen.largeDigits(0, 0, 4, "88").cursor(1, 1, Cursor.UNDERLINE));
            earlier.setShift(7);
            earlier.sleep();
        }
        sim.faults().flipRegisterBit("cgram", 0);
        sim.faults().flipRegisterBit("increment", 0);

        Connection.on(sim).attach().text(Screens.TEXT);

        assertThat(sim.text()).isEqualTo(Screens.TEXT);
        assertThat(sim.violations()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void anotherProgramPutsItToSleepAndWakesItWithThePictureKept(Connection connection) {
        Simulator sim =
                connection.simulate(Modules.AGM2004A_802).mainlineKernel().build();
        try (CharacterLcd lcd = Connection.open(sim)) {
            lcd.text(Screens.TEXT);
        }

        try (CharacterLcd lcd = Connection.on(sim).attach()) {
            lcd.sleep();
        }
        assertThat(sim.text()).isBlank();
        try (CharacterLcd lcd = Connection.on(sim).attach()) {
            lcd.wake();
        }

        assertThat(sim.text()).isEqualTo(Screens.TEXT);
        assertThat(sim.violations()).isEmpty();
    }

    @Test
    void aBackpackAtAnotherAddressIsNamedWithWhatToTry() {
        Simulator sim =
                Simulator.of(Modules.AGM2004A_802, Wiring.of(BusKind.I2C).withI2cDevice(1, 0x3F));

        assertThatThrownBy(
                        () -> Lcm.character(Modules.AGM2004A_802).on(sim).i2c().open())
                .isInstanceOf(HardwareException.class)
                .hasMessageContainingAll("/dev/i2c-1", "0x27", "i2cdetect -y 1");
        assertThat(sim.openHandles()).isZero();
    }

    @Test
    void readingAFiveVoltModuleNeedsTheWordThatALevelShifterIsThere() {
        Simulator sim =
                Simulator.of(Modules.AGM2004A_802, Wiring.of(BusKind.FOUR_BIT).withPin(Signal.RW, 17));

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Connection.open(sim))
                .withMessageContainingAll("5", "tie R/W to ground", "level shifter");
        assertThat(sim.traffic()).isEqualTo(Traffic.NONE);
    }

    @Test
    void aThreeVoltModuleIsReadWithoutALevelShifter() {
        CharacterModule module =
                Modules.AGM2004A_802.toBuilder().supply(new Volts(3.3)).build();
        Simulator sim = Simulator.of(module, Wiring.of(BusKind.FOUR_BIT).withPin(Signal.RW, 17));
        CharacterLcd lcd = Connection.open(sim);

        lcd.text(Screens.TEXT);

        assertThat(lcd.readBack()).hasToString(lcd.screen().toString());
        assertThat(sim.violations()).isEmpty();
    }

    private static Simulator used(Connection connection) {
        Simulator sim = connection.simulate();
        try (CharacterLcd earlier = Connection.open(sim)) {
            earlier.text("Ещё одна программа");
        }
        return sim;
    }

    private static void strobe(Simulator sim, int registerSelect, int nibble) {
        List<Pin> pins = Stream.of(Signal.D4, Signal.D5, Signal.D6, Signal.D7, Signal.RS, Signal.E)
                .map(signal -> sim.wiring().pin(signal).orElseThrow())
                .toList();
        int enable = 1 << 5;
        try (Lines lines = sim.lines(pins, registerSelect << 4 | nibble)) {
            for (int level : new int[] {enable, 0}) {
                sim.advance(Duration.ofMillis(1));
                lines.write(enable, level);
            }
            sim.advance(Duration.ofMillis(1));
        }
    }
}
