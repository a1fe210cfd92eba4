package org.lcm4j.splc780d.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.bus.Bus;
import org.lcm4j.api.bus.Register;
import org.lcm4j.api.module.CharacterController;
import org.lcm4j.splc780d.internal.TimedBus.Execution;

class TimedBusTest {
    private final InstantBus wires = new InstantBus();
    private final TimedBus bus = new TimedBus(wires, CharacterController.HD44780, 0);

    @Test
    void letsTheControllerResetForFortyMilliseconds() {
        bus.write(Register.COMMAND, 0x38);

        assertThat(wires.take()).containsExactly("40000000 38");
    }

    @ParameterizedTest
    @CsvSource({
        "COMMAND, 0x01, 4100000",
        "COMMAND, 0x02, 4100000",
        "COMMAND, 0x03, 4100000",
        "COMMAND, 0x06, 100000",
        "DATA, 0x01, 100000"
    })
    void withoutTheBusyFlagSleepsForTheSlowestOscillator(Register register, int value, long nanos) {
        send(register, value);
        wires.take();

        send(register, 0x80);

        assertThat(wires.take()).containsExactly(nanos + " 80");
        assertThat(wires.spins).isZero();
    }

    @Test
    void aRunOfDataKeepsTheSameGapsWithoutSpinning() {
        send(Register.COMMAND, 0x80);
        wires.take();

        bus.write(Register.DATA, 0x41);
        bus.write(Register.DATA, 0x42);
        bus.write(Register.COMMAND, 0x0C);

        assertThat(wires.take()).containsExactly("100000 41", "200000 42", "300000 0C");
        assertThat(wires.spins).isZero();
    }

    @Test
    void timeSpentElsewhereCountsTowardsTheWait() {
        send(Register.DATA, 0x61);
        wires.now += 70_000;
        wires.take();

        send(Register.DATA, 0x62);

        assertThat(wires.take()).containsExactly("30000 62");
    }

    @Test
    void pollsUntilReady() {
        wires.readable = true;
        send(Register.COMMAND, 0x80);
        wires.take();
        wires.busyReads = 1;

        send(Register.COMMAND, 0x0C);

        assertThat(wires.take()).containsExactly("29000 read", "31000 read", "31000 0C");
    }

    @Test
    void doesNotAskForTheBusyFlagAfterALoneStrobe() {
        wires.readable = true;
        bus.strobe(Register.COMMAND, 0x30, Execution.LONG);
        wires.take();

        send(Register.COMMAND, 0x38);

        assertThat(wires.take()).containsExactly("4100000 38");
    }

    @Test
    void givesUpOnABusyFlagThatNeverClears() {
        wires.readable = true;
        send(Register.DATA, 'a');
        wires.busyReads = Integer.MAX_VALUE;
        long start = wires.now;

        assertThatThrownBy(() -> send(Register.DATA, 'b'))
                .isInstanceOf(HardwareException.class)
                .hasMessageContainingAll("still busy after 20 ms", "R/W", "D7");
        assertThat(wires.now - start).isBetween(20_000_000L, 21_000_000L);
    }

    @Test
    void afterAFailureRecoversTheLinesAndAllowsForALostSupply() {
        wires.failing = true;
        assertThatThrownBy(() -> send(Register.DATA, 'a')).isInstanceOf(HardwareException.class);
        wires.failing = false;
        wires.take();

        bus.strobe(Register.COMMAND, 0x38, Execution.SHORT);

        assertThat(wires.take()).containsExactly("0 recover", "40000000 38");
    }

    private void send(Register register, int value) {
        bus.write(register, value);
        bus.flush();
    }

    /** Takes no time, and notes each call with the nanoseconds since the last {@link #take}. */
    private static final class InstantBus implements Bus, Clock {
        private final List<String> calls = new ArrayList<>();
        long now;
        boolean readable;
        boolean failing;
        int busyReads;
        int spins;
        private long origin;

        List<String> take() {
            List<String> taken = List.copyOf(calls);
            calls.clear();
            origin = now;
            return taken;
        }

        @Override
        public void write(Register register, byte[] bytes, int offset, int length) {
            if (failing) {
                throw new HardwareException("a wire came off");
            }
            for (int i = offset; i < offset + length; i++) {
                calls.add("%d %02X".formatted(now - origin, bytes[i]));
            }
        }

        @Override
        public boolean canRead() {
            return readable;
        }

        @Override
        public int read(Register register) {
            calls.add(now - origin + " read");
            return busyReads-- > 0 ? 0x80 : 0x7F;
        }

        @Override
        public void recover() {
            calls.add(now - origin + " recover");
        }

        @Override
        public Clock clock() {
            return this;
        }

        @Override
        public long nanos() {
            return now;
        }

        @Override
        public void waitUntil(long deadline) {
            spins++;
            sleepUntil(deadline);
        }

        @Override
        public void sleepUntil(long deadline) {
            now = Math.max(now, deadline);
        }

        @Override
        public Repetition every(Duration period, Runnable task) {
            throw new AssertionError("a driver repeats nothing by itself");
        }
    }
}
