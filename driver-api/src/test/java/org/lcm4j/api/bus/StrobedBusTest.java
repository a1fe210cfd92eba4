package org.lcm4j.api.bus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.Volts;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

class StrobedBusTest {
    private static final Wiring FOUR_BIT = Wiring.of(BusKind.FOUR_BIT);
    private static final Wiring EIGHT_BIT = Wiring.of(BusKind.EIGHT_BIT);
    private static final Wiring READABLE = EIGHT_BIT.withPin(Signal.RW, 17).withLevelShifter();

    private final TracingBoard board = new TracingBoard(READABLE);

    @Test
    void claimsItsLinesLow() {
        Buses.open(board, EIGHT_BIT, module(5)).write(Register.COMMAND, new byte[] {0x38}, 0, 1);

        assertThat(board.take()).isEqualTo("""
                0 claim e=0 rs=0 d=00
                270 e=1 d=38
                500 e=0
                """);
    }

    @Test
    void sendsTheHighNibbleFirstWithTheTimingForFiveVolts() {
        idle(FOUR_BIT, 5).write(Register.DATA, new byte[] {0x4B}, 0, 1);

        assertThat(board.take()).isEqualTo("""
                0 rs=1
                40 e=1 d=4
                270 e=0
                540 e=1 d=B
                770 e=0
                """);
    }

    @Test
    void slowsDownBelowFourAndAHalfVolts() {
        idle(FOUR_BIT, 3.3).write(Register.DATA, new byte[] {0x4B}, 0, 1);

        assertThat(board.take()).isEqualTo("""
                0 rs=1
                60 e=1 d=4
                510 e=0
                1060 e=1 d=B
                1510 e=0
                """);
    }

    @Test
    void neverDrivesTheDataLinesWhileReading() {
        Bus bus = idle(READABLE, 5);

        bus.read(Register.COMMAND);
        bus.write(Register.COMMAND, new byte[] {0x0C}, 0, 1);

        assertThat(board.take()).isEqualTo("""
                0 inputs
                0 rw=1
                40 e=1
                270 read
                270 e=0
                540 rw=0
                540 outputs
                580 e=1 d=0C
                810 e=0
                """);
    }

    @Test
    void readsAByteAsTwoNibblesAndClosesWithTheModuleListening() {
        Bus bus = idle(FOUR_BIT.withPin(Signal.RW, 17), 3.3);
        board.answer(0xA, 0x5);

        assertThat(bus.read(Register.DATA)).isEqualTo(0xA5);
        board.take();
        bus.close();

        assertThat(board.take()).startsWith("550 rw=0\n550 outputs\n").endsWith("lines closed\n");
    }

    @Test
    void afterAFailureWithEHighLowersItBeforeAnythingElse() {
        Bus bus = idle(EIGHT_BIT, 5);
        board.failAfterWrites(2);
        assertThatThrownBy(() -> bus.write(Register.DATA, new byte[] {'a'}, 0, 1))
                .isInstanceOf(HardwareException.class);
        board.take();

        bus.write(Register.COMMAND, new byte[] {0x38}, 0, 1);

        assertThat(board.take()).isEqualTo("""
                500 e=0
                770 rs=0
                810 e=1 d=38
                1040 e=0
                """);
    }

    @Test
    void refusesToReadFiveVoltsWithoutALevelShifterBeforeClaimingALine() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Buses.open(board, FOUR_BIT.withPin(Signal.RW, 17), module(5)))
                .withMessageContainingAll("R/W", "level shifter");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Buses.open(board, FOUR_BIT.withPin(Signal.RW, 17)))
                .withMessageContainingAll("R/W", "level shifter");
        assertThat(board.take()).isEmpty();
    }

    @Test
    void cannotReadWithoutReadWrite() {
        Bus bus = idle(FOUR_BIT, 5);

        assertThat(bus.canRead()).isFalse();
        assertThatIllegalStateException().isThrownBy(() -> bus.read(Register.DATA));
    }

    @Test
    void refusesAGraphicBus() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Buses.check(Wiring.of(BusKind.SPI), module(5)))
                .withMessageContaining("4bit or 8bit or i2c");
    }

    private static CharacterModule module(double supply) {
        return CharacterModule.builder("any", 20, 4).supply(new Volts(supply)).build();
    }

    private Bus idle(Wiring wiring, double supply) {
        Bus bus = Buses.open(board, wiring, module(supply));
        board.waitUntil(1_000_000_000);
        board.take();
        return bus;
    }

    @Test
    void refusesASupplyThatNoControllerRunsOn() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Buses.check(FOUR_BIT.withPin(Signal.RW, 17), module(0.5)))
                .withMessageContaining("2.7 to 5.5");
    }
}
