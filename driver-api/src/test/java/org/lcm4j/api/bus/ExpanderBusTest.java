package org.lcm4j.api.bus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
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

    private ExpanderBus atRest(Wiring wiring) {
        ExpanderBus bus = (ExpanderBus) Buses.open(board, wiring);
        bus.recover();
        board.take();
        return bus;
    }
}
