package org.lcm4j.api.internal.bus.character;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.Volts;
import org.lcm4j.api.internal.bus.Register;
import org.lcm4j.api.internal.bus.TracingBoard;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

class GpioBusTest {
    private static final Wiring FOUR_BIT = Wiring.of(BusKind.FOUR_BIT);
    private static final Wiring EIGHT_BIT = Wiring.of(BusKind.EIGHT_BIT);
    private static final Wiring READABLE = EIGHT_BIT.withPin(Signal.RW, 17).withLevelShifter();

    private final TracingBoard board = new TracingBoard(READABLE);

    @Test
    void claimsItsLinesLowAndLetsTheControllerResetForFortyMilliseconds() {
        CharacterBus.open(board, EIGHT_BIT, new Volts(5)).write(Register.COMMAND, 0x38);

        assertThat(board.take()).isEqualTo("""
                0 claim e=0 rs=0 d=00
                40000000 e=1 d=38
                40000230 e=0
                """);
    }

    @Test
    void sendsTheHighNibbleFirstWithTheTimingForFiveVolts() {
        idle(FOUR_BIT, 5).write(Register.DATA, 0x4B);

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
        idle(FOUR_BIT, 3.3).write(Register.DATA, 0x4B);

        assertThat(board.take()).isEqualTo("""
                0 rs=1
                60 e=1 d=4
                510 e=0
                1060 e=1 d=B
                1510 e=0
                """);
    }

    @ParameterizedTest
    @CsvSource({
        "COMMAND, 0x01, 4100000",
        "COMMAND, 0x02, 4100000",
        "COMMAND, 0x03, 4100000",
        "COMMAND, 0x06, 100000",
        "DATA, 0x01, 100000"
    })
    void withoutTheBusyFlagWaitsForTheSlowestOscillator(Register register, int value, long nanos) {
        CharacterBus bus = idle(EIGHT_BIT, 5);
        bus.write(register, value);
        board.take();

        bus.write(register, 0x80);

        assertThat(board.take()).startsWith(nanos + " e=1");
    }

    @Test
    void timeSpentElsewhereCountsTowardsTheWait() {
        CharacterBus bus = idle(EIGHT_BIT, 5);
        bus.write(Register.DATA, 'a');
        board.waitUntil(board.nanos() + 70_000);
        board.take();

        bus.write(Register.DATA, 'b');

        assertThat(board.take()).startsWith("30000 e=1");
    }

    @Test
    void pollsUntilReadyAndNeverDrivesTheDataLinesWhileReading() {
        CharacterBus bus = idle(READABLE, 5);
        bus.write(Register.COMMAND, 0x80);
        board.take();
        board.answer(0x80, 0x7F);

        bus.write(Register.COMMAND, 0x0C);

        assertThat(board.take()).isEqualTo("""
                29000 inputs
                29000 rw=1
                29040 e=1
                29270 read
                29270 e=0
                31000 e=1
                31230 read
                31230 e=0
                31500 rw=0
                31500 outputs
                31540 e=1 d=0C
                31770 e=0
                """);
    }

    @Test
    void doesNotAskForTheBusyFlagAfterALoneStrobe() {
        CharacterBus bus = idle(READABLE, 5);
        bus.strobe(0x30, Execution.LONG);
        board.take();

        bus.write(Register.COMMAND, 0x38);

        assertThat(board.take()).startsWith("4100000 e=1").doesNotContain("read");
    }

    @Test
    void givesUpOnABusyFlagThatNeverClears() {
        CharacterBus bus = idle(READABLE, 5);
        bus.write(Register.DATA, 'a');
        board.answer(0xFF);
        long start = board.nanos();

        assertThatThrownBy(() -> bus.write(Register.DATA, 'b'))
                .isInstanceOf(HardwareException.class)
                .hasMessageContainingAll("still busy after 20 ms", "R/W", "D7");
        assertThat(board.nanos() - start).isBetween(20_000_000L, 21_000_000L);
    }

    @Test
    void readsAByteAsTwoNibblesAndClosesWithTheModuleListening() {
        CharacterBus bus = idle(FOUR_BIT.withPin(Signal.RW, 17), 3.3);
        board.answer(0xA, 0x5);

        assertThat(bus.read(Register.DATA)).isEqualTo(0xA5);
        board.take();
        bus.close();

        assertThat(board.take()).startsWith("550 rw=0\n550 outputs\n").endsWith("lines closed\n");
    }

    @Test
    void afterAFailureWithEHighLowersItBeforeAnythingElse() {
        CharacterBus bus = idle(EIGHT_BIT, 5);
        board.failAfterWrites(2);
        assertThatThrownBy(() -> bus.write(Register.DATA, 'a')).isInstanceOf(HardwareException.class);
        board.take();

        bus.strobe(0x38, Execution.SHORT);

        assertThat(board.take()).isEqualTo("""
                500 e=0
                770 rs=0
                40000770 e=1 d=38
                40001000 e=0
                """);
    }

    @Test
    void refusesToReadFiveVoltsWithoutALevelShifterBeforeClaimingALine() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CharacterBus.open(board, FOUR_BIT.withPin(Signal.RW, 17), new Volts(5)))
                .withMessageContainingAll("R/W", "level shifter");
        assertThat(board.take()).isEmpty();
    }

    @Test
    void cannotReadWithoutReadWrite() {
        CharacterBus bus = idle(FOUR_BIT, 5);

        assertThat(bus.canRead()).isFalse();
        assertThatIllegalStateException().isThrownBy(() -> bus.read(Register.DATA));
    }

    @Test
    void refusesAGraphicBus() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CharacterBus.check(Wiring.of(BusKind.SPI), new Volts(5)))
                .withMessageContaining("4bit, 8bit or i2c");
    }

    private CharacterBus idle(Wiring wiring, double supply) {
        CharacterBus bus = CharacterBus.open(board, wiring, new Volts(supply));
        board.waitUntil(1_000_000_000);
        board.take();
        return bus;
    }

    @Test
    void refusesASupplyThatNoControllerRunsOn() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CharacterBus.check(FOUR_BIT.withPin(Signal.RW, 17), new Volts(0.5)))
                .withMessageContaining("2.7 to 5.5");
    }
}
