package org.lcm4j.api.internal.bus.character;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.lcm4j.api.Volts;
import org.lcm4j.api.internal.bus.Register;
import org.lcm4j.api.internal.bus.TracingBoard;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

class BackpackBusTest {
    private static final Wiring USUAL = Wiring.of(BusKind.I2C);

    private final TracingBoard board = new TracingBoard(USUAL);

    @Test
    void lowersEAloneBeforeTheRestOfAFreshPort() {
        CharacterBus.open(board, USUAL.withI2cDevice(3, 0x3F), new Volts(5)).rest();

        assertThat(board.take()).isEqualTo("0 open 3 3f\n40000000 i2c FB 08\n");
    }

    @Test
    void setsRsBeforeERisesAndOnlyWhenItChanges() {
        CharacterBus bus = atRest(USUAL);

        bus.write(Register.COMMAND, 0xC5);
        bus.write(Register.DATA, 0x41);
        bus.write(Register.DATA, 0x7E);

        assertThat(board.take()).isEqualTo("""
                100000 i2c CC C8 5C 58
                200000 i2c 09 4D 49 1D 19
                300000 i2c 7D 79 ED E9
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
        CharacterBus bus = atRest(wiring);

        bus.write(Register.DATA, 0x4B);
        bus.switchBacklight(false);

        assertThat(board.take()).isEqualTo("100000 i2c 40 54 44 5B 4B\n100000 i2c C0\n");
    }

    @Test
    void aBacklightThatIsOffStaysOffThroughWritesAndRepairs() {
        CharacterBus bus = atRest(USUAL);

        bus.switchBacklight(false);
        bus.write(Register.COMMAND, 0x0C);
        bus.rest();

        assertThat(board.take()).isEqualTo("0 i2c 00\n100000 i2c 04 00 C4 C0\n200000 i2c F3 00\n");
    }

    @Test
    void refusesABitThatThePortLacks() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CharacterBus.check(USUAL.withPin(Signal.RS, 16), new Volts(5)))
                .withMessageContainingAll("rs", "0 to 7", "16");
    }

    private CharacterBus atRest(Wiring wiring) {
        CharacterBus bus = CharacterBus.open(board, wiring, new Volts(5));
        bus.rest();
        board.take();
        return bus;
    }
}
