package org.lcm4j.sim;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lcm4j.api.board.Lines;
import org.lcm4j.api.wiring.Signal;

/** Every wired signal of a simulator, for drivers that are written edge by edge. */
final class Wires {
    final Simulator sim;
    final Lines lines;
    private final List<Signal> signals;

    Wires(Simulator sim, Signal... high) {
        this.sim = sim;
        signals = List.copyOf(sim.wiring().pins().keySet());
        lines = sim.lines(List.copyOf(sim.wiring().pins().values()), mask(high));
    }

    int mask(Signal... some) {
        return Arrays.stream(some)
                .filter(signals::contains)
                .mapToInt(signal -> 1 << signals.indexOf(signal))
                .sum();
    }

    /** Returns the lines that are high for a byte on D0 to D7. */
    int data(int value) {
        return IntStream.range(0, 8)
                .map(bit -> (value >> bit & 1) * dataLine(bit))
                .sum();
    }

    Wires high(Signal... some) {
        lines.write(mask(some), -1);
        return this;
    }

    Wires low(Signal... some) {
        lines.write(mask(some), 0);
        return this;
    }

    Wires set(Signal signal, int level) {
        return level == 0 ? low(signal) : high(signal);
    }

    Wires put(int value) {
        lines.write(data(0xFF), data(value));
        return this;
    }

    Wires letGo() {
        lines.makeInputs(data(0xFF));
        return this;
    }

    Wires takeBack() {
        lines.makeOutputs(data(0xFF), 0);
        return this;
    }

    int get() {
        int levels = lines.read(data(0xFF));
        return IntStream.range(0, 8)
                .map(bit -> (levels & dataLine(bit)) == 0 ? 0 : 1 << bit)
                .sum();
    }

    Wires pause(long nanos) {
        sim.advance(Duration.ofNanos(nanos));
        return this;
    }

    private int dataLine(int bit) {
        return mask(Signal.valueOf("D" + bit));
    }
}
