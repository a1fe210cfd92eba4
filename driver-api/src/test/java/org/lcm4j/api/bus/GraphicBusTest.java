package org.lcm4j.api.bus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.Volts;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

class GraphicBusTest {
    // The expected times are the ST7565's serial, 8080 and 6800 tables at 2.7 V.
    private static final GraphicModule MODULE =
            GraphicModule.builder("any", 128, 64).supply(new Volts(2.7)).build();
    private static final byte[] BYTES = {0x12, (byte) 0xB4};

    private TracingBoard board;

    private Bus open(Wiring wiring) {
        board = new TracingBoard(wiring);
        return Buses.open(board, wiring, MODULE);
    }

    @Test
    void spiMovesA0OnlyWhenTheRegisterChangesAndClosesWithoutAReset() {
        try (Bus bus = open(Wiring.of(BusKind.SPI))) {
            bus.write(Register.COMMAND, BYTES, 0, 2);
            bus.write(Register.DATA, BYTES, 1, 1);
            bus.write(Register.DATA, BYTES, 0, 1);
        }

        assertThat(board.take()).isEqualTo("""
                0 claim a0=0 reset=1
                0 spi 12 B4
                0 a0=1
                0 spi B4
                0 spi 12
                0 lines closed
                0 spi closed
                """);
    }

    @Test
    void aMissingSpiDeviceGivesTheLinesBack() {
        Wiring wiring = Wiring.of(BusKind.SPI);
        board = new TracingBoard(wiring);
        board.removeSpi();

        assertThatThrownBy(() -> Buses.open(board, wiring, MODULE)).isInstanceOf(HardwareException.class);
        assertThat(board.take()).endsWith("lines closed\n");
    }

    @Test
    void bitBangedSpiSendsTheHighestBitFirstInModeZero() {
        Wiring wiring = Wiring.of(BusKind.SPI)
                .withPin(Signal.SCL, 11)
                .withPin(Signal.SI, 10)
                .withSpiHertz(10_000_000);

        open(wiring).write(Register.DATA, BYTES, 1, 1);

        assertThat(board.take()).startsWith("""
                0 claim a0=0 reset=1 cs=1 scl=0 si=0
                0 a0=1 cs=0
                30 si=1
                80 scl=1
                130 scl=0 si=0
                180 scl=1
                """).endsWith("""
                780 scl=1
                840 cs=1 scl=0
                """);
    }

    @Test
    void the8080BusTakesTwoCallsAByteAtTheShortestCycle() {
        open(Wiring.of(BusKind.PARALLEL_8080)).write(Register.DATA, BYTES, 0, 2);

        assertThat(board.take()).isEqualTo("""
                0 claim a0=0 reset=1 cs=1 wr=1 rd=1 d=00
                180 a0=1 cs=0
                180 wr=0 d=12
                400 wr=1
                580 wr=0 d=B4
                800 wr=1
                980 cs=1
                """);
    }

    @Test
    void the6800BusLetsGoOfTheDataLinesBeforeItReadsAndTakesThemBackAfter() {
        Bus bus = open(Wiring.of(BusKind.PARALLEL_6800));

        board.answer(0xA5);
        assertThat(bus.read(Register.COMMAND)).isEqualTo(0xA5);
        bus.write(Register.COMMAND, BYTES, 0, 1);

        assertThat(board.take()).isEqualTo("""
                0 claim a0=0 reset=1 cs=1 rw=0 e=0 d=00
                0 inputs
                220 cs=0 rw=1
                220 e=1
                440 read
                440 e=0
                660 cs=1
                660 cs=0 rw=0
                660 outputs
                660 e=1 d=12
                880 e=0
                1100 cs=1
                """);
    }

    @Test
    void aReadThatFailsWithItsStrobeLowIsEndedBeforeTheBoardDrivesAgain() {
        Bus bus = open(Wiring.of(BusKind.PARALLEL_8080));
        board.failAfterWrites(2);
        assertThatThrownBy(() -> bus.read(Register.DATA)).isInstanceOf(HardwareException.class);
        board.take();

        bus.write(Register.DATA, BYTES, 0, 1);

        assertThat(board.take()).containsSubsequence("220 rd=1", "400 outputs");
    }

    @Test
    void withoutAModuleTheTimingIsThatOfTheLowestSupply() {
        Wiring wiring = Wiring.of(BusKind.PARALLEL_8080);
        board = new TracingBoard(wiring);

        Buses.open(board, wiring).write(Register.DATA, BYTES, 0, 2);

        assertThat(board.take()).contains("280 wr=0 d=12\n640 wr=1\n920 wr=0 d=B4\n");
    }

    @Test
    void aBusDoesNotWaitWhenEnoughTimeHasPassed() {
        Bus bus = open(Wiring.of(BusKind.PARALLEL_8080));
        board.take();
        board.waitUntil(5_000);

        bus.write(Register.DATA, BYTES, 0, 1);

        assertThat(board.take()).startsWith("5000 a0=1 cs=0\n5000 wr=0");
    }

    @Test
    void onlyAParallelBusWithBothStrobesCanRead() {
        assertThat(open(Wiring.of(BusKind.PARALLEL_8080)).canRead()).isTrue();
        assertThat(open(Wiring.of(BusKind.PARALLEL_8080).without(Signal.RD)).canRead())
                .isFalse();
        assertThat(open(Wiring.of(BusKind.PARALLEL_6800).without(Signal.RW)).canRead())
                .isFalse();
        assertThatIllegalStateException()
                .isThrownBy(() -> open(Wiring.of(BusKind.SPI)).read(Register.DATA));
    }
}
