package org.lcm4j.api.internal.bus.character;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.board.Lines;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.internal.bus.Register;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/** E, RS, R/W and the data lines: single strobes in either direction, at two GPIO calls for one that writes. */
final class StrobedLines {
    // E comes first, so that a board that claims line by line stops the module's output before it drives data.
    private static final List<Signal> CONTROLS = List.of(Signal.E, Signal.RS, Signal.RW);
    private static final List<Signal> DATA =
            List.of(Signal.D0, Signal.D1, Signal.D2, Signal.D3, Signal.D4, Signal.D5, Signal.D6, Signal.D7);
    private static final int E = 1;
    private static final int RS = 2;

    private final Clock clock;
    private final StrobeTiming timing;
    private final Lines lines;
    private final int readWrite;
    private final int width;
    private final int dataShift;
    private final int data;
    private int selected;
    private long quietUntil;

    StrobedLines(Board board, Wiring wiring, StrobeTiming timing) {
        this.clock = board.clock();
        this.timing = timing;
        List<Pin> pins = pins(wiring, CONTROLS);
        dataShift = pins.size();
        readWrite = wiring.pin(Signal.RW).isPresent() ? 4 : 0;
        pins.addAll(pins(wiring, DATA));
        width = pins.size() - dataShift;
        data = ((1 << width) - 1) << dataShift;
        lines = board.lines(pins, 0);
        keepQuiet(timing.pause());
    }

    int width() {
        return width;
    }

    boolean canRead() {
        return readWrite != 0;
    }

    /** Writes the highest {@link #width} bits of a byte. */
    void write(Register register, int value) {
        select(register == Register.DATA ? RS : 0);
        // Data is latched as E falls, so it may change as E rises.
        change(E | data, E | ((value >> (Byte.SIZE - width)) << dataShift), timing.pulse());
        change(E, 0, timing.pause());
    }

    /** Reads {@link #width} bits. */
    int read(Register register) {
        select((register == Register.DATA ? RS : 0) | readWrite);
        change(E, E, timing.pulse());
        clock.waitUntil(quietUntil);
        int levels = lines.read(data);
        change(E, 0, timing.pause());
        return levels >> dataShift;
    }

    /** Goes to the idle levels from any others: the module lets go of the data lines before the board takes them. */
    void recover() {
        keepQuiet(timing.cycle());
        change(E, 0, timing.pause());
        change(RS | readWrite, 0, timing.setUp());
        if (canRead()) {
            lines.makeOutputs(data, 0);
        }
        selected = 0;
    }

    /** Turns the data lines back into outputs, if they are not. */
    void stopReading() {
        select(selected & RS);
    }

    void close() {
        lines.close();
    }

    private void select(int wanted) {
        int changed = wanted ^ selected;
        if (changed == 0) {
            return;
        }
        if ((changed & wanted & readWrite) != 0) {
            clock.waitUntil(quietUntil);
            lines.makeInputs(data);
        }
        change(changed, wanted, timing.setUp());
        if ((changed & selected & readWrite) != 0) {
            lines.makeOutputs(data, 0);
        }
        selected = wanted;
    }

    private void change(int mask, int levels, int holdNanos) {
        clock.waitUntil(quietUntil);
        lines.write(mask, levels & mask);
        keepQuiet(holdNanos);
    }

    private void keepQuiet(int nanos) {
        quietUntil = clock.nanos() + nanos;
    }

    private static List<Pin> pins(Wiring wiring, List<Signal> signals) {
        Map<Signal, Pin> wired = wiring.pins();
        List<Pin> pins = new ArrayList<>();
        for (Signal signal : signals) {
            Pin pin = wired.get(signal);
            if (pin != null) {
                pins.add(pin);
            }
        }
        return pins;
    }
}
