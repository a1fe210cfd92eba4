package org.lcm4j.verification.outside;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.board.Lines;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.bus.Bus;
import org.lcm4j.api.bus.Register;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.Simulator;

/** The second example of docs/extending.md: SPI through an inverting buffer, from the exported packages alone. */
class InvertingBufferTest {
    /** Bits 0 to 3 of the pins are SI, SCL, A0 and /CS, each inverted on its way to the module. */
    record InvertedSpi(IntConsumer pins, Clock clock) implements Bus {
        @Override
        public void write(Register register, byte[] bytes, int offset, int length) {
            int a0 = register == Register.DATA ? 4 : 0;
            set(a0 | 2);
            for (int bit = 8 * offset; bit < 8 * (offset + length); bit++) {
                int si = bytes[bit / 8] >> (7 - bit % 8) & 1;
                set(a0 | si);
                set(a0 | si | 2);
            }
            set(a0 | 2 | 8);
        }

        private void set(int levels) {
            pins.accept(~levels & 0b1111);
            clock.waitUntil(clock.nanos() + 100);
        }
    }

    @Test
    void showsText() {
        Wiring wires = Wiring.of(BusKind.SPI).withPin(Signal.SI, 20).withPin(Signal.SCL, 21);
        Simulator board = Simulator.of(Modules.AMG12864R2, wires.without(Signal.RESET));
        Lines buffer = board.lines(Stream.of(20, 21, 16, 6).map(Pin::of).toList(), 0b1010);
        Bus bus = new InvertedSpi(levels -> buffer.write(0b1111, ~levels & 0b1111), board.clock());
        try (var lcd = Lcm.graphic(Modules.AMG12864R2).over(bus).open()) {
            lcd.text("Right way round");
        }
        assertThat(board.text().strip()).isEqualTo("Right way round");
        assertThat(board.violations()).isEmpty();
    }
}
