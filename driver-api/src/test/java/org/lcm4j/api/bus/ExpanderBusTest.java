package org.lcm4j.api.bus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.wiring.Backpack;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

class ExpanderBusTest {
    private static final Wiring USUAL = Wiring.of(BusKind.I2C);

    private final TracingBoard board = new TracingBoard(USUAL);

    @Test
    void lowersEAloneBeforeTheRestOfAFreshPort() {
        Buses.open(board, USUAL.withI2cDevice(3, 0x3F)).recover();

        assertThat(board.take()).isEqualTo("0 open 3 3f\n0 i2c FB 08\n");
    }

    @Test
    void setsRsBeforeERisesAndOnlyWhenItChanges() {
        ExpanderBus bus = atRest(USUAL);

        bus.write(Register.COMMAND, new byte[] {(byte) 0xC5}, 0, 1);
        bus.write(Register.DATA, new byte[] {(byte) 0x41}, 0, 1);
        bus.write(Register.DATA, new byte[] {(byte) 0x7E}, 0, 1);

        assertThat(board.take()).isEqualTo("""
                0 i2c CC C8 5C 58
                0 i2c 09 4D 49 1D 19
                0 i2c 7D 79 ED E9
                """);
    }

    @Test
    void followsAnotherOrderOfBitsWithAnActiveLowBacklight() {
        Wiring wiring = USUAL.withPin(Signal.D4, 0)
                .withPin(Signal.D5, 1)
                .withPin(Signal.D6, 2)
                .withPin(Signal.D7, 3)
                .withPin(Signal.E, 4)
                .withPin(Signal.RW, 5)
                .withPin(Signal.RS, 6)
                .withPin(Signal.BACKLIGHT, 7)
                .withBacklightActiveLow();
        ExpanderBus bus = atRest(wiring);

        bus.write(Register.DATA, new byte[] {(byte) 0x4B}, 0, 1);
        bus.switchLights(0);

        assertThat(board.take()).isEqualTo("0 i2c 40 54 44 5B 4B\n0 i2c C0\n");
    }

    @Test
    void aBacklightThatIsOffStaysOffThroughWritesAndRepairs() {
        ExpanderBus bus = atRest(USUAL);

        bus.switchLights(0);
        bus.write(Register.COMMAND, new byte[] {(byte) 0x0C}, 0, 1);
        bus.recover();

        assertThat(board.take()).isEqualTo("0 i2c 00\n0 i2c 04 00 C4 C0\n0 i2c F3 00\n");
    }

    @Test
    void refusesABitThatThePortLacks() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Buses.open(board, USUAL.withPin(Signal.RS, 16)))
                .withMessageContainingAll("rs", "0 to 7", "16");
    }

    /** From one byte's last fall of E to the next one's first: nine pulses for each step, and 100 µs at least. */
    @ParameterizedTest
    @CsvSource({"100000, 0", "400000, 3", "1000000, 10"})
    void packsARunIntoOneTransferAndPadsItForAFastClock(int hertz, int padding) {
        atRest(USUAL.withI2cHertz(hertz)).writePaced(Register.DATA, new byte[] {0x41, 0x7E}, 0, 2, 100_000);

        assertThat(board.take()).isEqualTo("0 i2c 09 4D 49 1D 19 " + "19 ".repeat(padding) + "7D 79 ED E9\n");
    }

    @Test
    void waitsBetweenTransfersWhereTheClockIsNotKnown() {
        atRest(USUAL).writePaced(Register.DATA, new byte[] {0x41, 0x7E}, 0, 2, 100_000);

        assertThat(board.take()).isEqualTo("0 i2c 09 4D 49 1D 19\n100000 i2c 7D 79 ED E9\n");
    }

    @Test
    void theSecondControllerIsStrobedOnItsOwnBit() {
        ExpanderBus bus = atRest(USUAL.without(Signal.RW).withPin(Signal.E2, 1));

        bus.selectController(1);
        bus.writeNibble(Register.COMMAND, 3);
        bus.selectController(0);
        bus.writeNibble(Register.COMMAND, 3);
        bus.recover();

        assertThat(board.take()).isEqualTo("0 i2c 3A 38\n0 i2c 3C 38\n0 i2c F9 08\n");
    }

    @Test
    void aBackpacksPolarityStaysWithItsOwnBitAndNeverInvertsAPwmChannel() {
        Wiring mjkdz = Wiring.of(Backpack.MJKDZ);
        Wiring dimmed = mjkdz.withBacklightPwm(PwmChannel.auto(0));

        atRest(dimmed).switchLights(0);

        assertThat(board.take()).isEqualTo("0 i2c 80\n");
        assertThat(List.of(mjkdz, Wiring.of(Backpack.MCP23017))).allMatch(Wiring::isBacklightActiveLow);
        assertThat(List.of(
                        dimmed,
                        mjkdz.without(Signal.BACKLIGHT),
                        Wiring.of(Backpack.MCP23017).withBacklightPwm(PwmChannel.auto(0))))
                .noneMatch(Wiring::isBacklightActiveLow);
    }

    @Test
    void anMcp23008HoldsItsPointerAndSetsLevelsBeforeDirections() {
        Buses.open(board, Wiring.of(Backpack.MCP23008)).write(Register.DATA, new byte[] {0x41}, 0, 1);

        assertThat(board.take()).isEqualTo("""
                0 open 1 20
                0 i2c 05 20
                0 i2c 09 80 80
                0 i2c 00 01
                0 i2c 09 82 A6 A2 8E 8A
                """);
    }

    @Test
    void thePlateStartsFromEitherBankAndIsLeftInTheUsualOne() {
        ExpanderBus bus = (ExpanderBus) Buses.open(board, Wiring.of(Backpack.MCP23017));

        bus.recover();
        bus.switchLights(0b001);
        bus.close();

        assertThat(board.take()).isEqualTo("""
                0 open 1 20
                0 i2c 05 00
                0 i2c 0A A0
                0 i2c 09 00
                0 i2c 19 00 00
                0 i2c 01 00
                0 i2c 06 1F
                0 i2c 00 3F
                0 i2c 10 00
                0 i2c 09 80
                0 i2c 19 01
                0 i2c 05 00
                0 i2c closed
                """);
    }

    @Test
    void thePlatesKeysReadLowButNotOnAChipThatWasReset() {
        ExpanderBus bus = atRest(Wiring.of(Backpack.MCP23017));

        board.answer(0b10110, 0xA0);
        assertThat(bus.pressedKeys()).containsExactlyInAnyOrder("enter", "up");
        board.answer(0);
        assertThat(bus.pressedKeys()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"100000, 0 i2c C0 41 40 42", "400000, 0 i2c 40 41;117000 i2c 40 42"})
    void theAip31068TakesAControlByteBeforeEachByte(int hertz, String transfers) {
        Bus bus = Buses.open(board, Wiring.of(Backpack.AIP31068).withI2cHertz(hertz));

        bus.write(Register.COMMAND, new byte[] {0x0C}, 0, 1);
        bus.writePaced(Register.DATA, new byte[] {0x41, 0x42}, 0, 2, 117_000);

        assertThat(board.take()).isEqualTo("0 open 1 3e\n0 i2c 80 0C\n" + transfers.replace(';', '\n') + "\n");
    }

    @Test
    void anExpanderOfTheUsersHoldsEachStepLongEnoughForAnyController() {
        List<String> steps = new ArrayList<>();
        Bus bus = Buses.over(board, USUAL, levels -> steps.add("%d %02X".formatted(board.nanos(), levels)));

        bus.writeNibble(Register.COMMAND, 3);

        assertThat(steps).containsExactly("0 FB", "500 08", "1000 3C", "1500 38");
    }

    private ExpanderBus atRest(Wiring wiring) {
        ExpanderBus bus = (ExpanderBus) Buses.open(board, wiring);
        bus.recover();
        board.take();
        return bus;
    }
}
