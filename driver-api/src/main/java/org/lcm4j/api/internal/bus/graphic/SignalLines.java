package org.lcm4j.api.internal.bus.graphic;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.board.Lines;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/** A graphic bus's lines by signal, with the deadline before which none of them may change. */
final class SignalLines {
    private final Lines lines;
    private final Clock clock;
    private final Map<Signal, Integer> masks;
    private long stillUntil;

    private SignalLines(Lines lines, Clock clock, Map<Signal, Integer> masks) {
        this.lines = lines;
        this.clock = clock;
        this.masks = masks;
        this.stillUntil = clock.nanos();
    }

    static SignalLines claim(Board board, Wiring wiring) {
        List<Pin> pins = new ArrayList<>();
        Map<Signal, Integer> masks = new EnumMap<>(Signal.class);
        int levels = 0;
        for (Map.Entry<Signal, Pin> wire : wiring.pins().entrySet()) {
            Signal signal = wire.getKey();
            if (signal != Signal.BACKLIGHT) {
                masks.put(signal, 1 << pins.size());
                levels |= idlesHigh(signal, wiring.bus()) ? 1 << pins.size() : 0;
                pins.add(wire.getValue());
            }
        }
        return new SignalLines(board.lines(pins, levels), board.clock(), masks);
    }

    private static boolean idlesHigh(Signal signal, BusKind bus) {
        return switch (signal) {
            case RESET, CS, SCL -> true;
            case WR, RD -> bus == BusKind.PARALLEL_8080;
            default -> false;
        };
    }

    /** Returns the signal's bit, or 0 if it is not wired, which makes writing it harmless. */
    int mask(Signal signal) {
        return masks.getOrDefault(signal, 0);
    }

    boolean has(Signal signal) {
        return mask(signal) != 0;
    }

    /** Changes lines once the last change has stood long enough, and returns the time just after. */
    long write(int mask, int levels, int stillNanos) {
        settle();
        if (mask != 0) {
            lines.write(mask, levels);
        }
        return keepStill(stillNanos);
    }

    /** Changes lines whose timing something else keeps, without a look at the clock. */
    void writeAtOnce(int mask, int levels) {
        lines.write(mask, levels);
    }

    /** Lets no line change for this long, and returns the present time. */
    long keepStill(int nanos) {
        long now = clock.nanos();
        stillUntil = now + nanos;
        return now;
    }

    void waitUntil(long deadline) {
        clock.waitUntil(deadline);
    }

    private void settle() {
        clock.waitUntil(stillUntil);
    }

    int read(int mask) {
        settle();
        return lines.read(mask);
    }

    void makeInputs(int mask) {
        lines.makeInputs(mask);
    }

    void makeOutputs(int mask) {
        settle();
        lines.makeOutputs(mask, 0);
    }

    void close() {
        settle();
        lines.close();
    }
}
