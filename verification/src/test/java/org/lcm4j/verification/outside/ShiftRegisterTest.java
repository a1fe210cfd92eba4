package org.lcm4j.verification.outside;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lcm4j.Lcm;
import org.lcm4j.Modules;
import org.lcm4j.api.board.Lines;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.bus.Bus;
import org.lcm4j.api.bus.Buses;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.Simulator;

/** The first example of docs/extending.md: a 20x4 behind a 74HC595, from the exported packages alone. */
class ShiftRegisterTest {
    private final Simulator board = Simulator.of(Modules.AGM2004A_802);
    // Q0 to Q7 go to RS, nothing, E, nothing, and D4 to D7.
    private final List<Pin> q =
            Stream.of(16, 12, 19, 13, 24, 25, 26, 27).map(Pin::of).toList();
    private final Lines outputs = board.lines(q, 0);
    private int inputs;
    private int shifted;

    /** The chip: bit 0 is SER, a rising bit 1 (SRCLK) shifts, and a rising bit 2 (RCLK) moves the outputs. */
    private final IntConsumer pins = levels -> {
        shifted = (levels & ~inputs & 2) != 0 ? shifted << 1 | (levels & 1) : shifted;
        if ((levels & ~inputs & 4) != 0) {
            outputs.write(0xFF, shifted & 0xFF);
        }
        inputs = levels;
    };

    @Test
    void showsText() {
        Bus bus = Buses.over(board.clock(), Wiring.of(BusKind.I2C), levels -> {
            for (int bit = 7; bit >= 0; bit--) {
                pins.accept(levels >> bit & 1);
                pins.accept(levels >> bit & 1 | 2);
            }
            pins.accept(4);
        });
        try (var lcd = Lcm.character(Modules.AGM2004A_802).over(bus).open()) {
            lcd.text("Three wires\nZażółć");
        }
        assertThat(board.text().strip()).isEqualTo("Three wires\nZażółć");
        assertThat(board.violations()).isEmpty();
    }
}
