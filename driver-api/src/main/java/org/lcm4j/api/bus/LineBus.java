package org.lcm4j.api.bus;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.board.Lines;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/** A bus with GPIO lines: their bits by signal, and the deadline before which none of them may change. */
abstract class LineBus implements Bus {
    final Lines lines;
    final Clock clock;
    final int a0;
    final int data;
    private final List<Signal> signals;
    private final int reset;
    private long stillUntil;

    /** Claims the lines at their idle levels. */
    LineBus(Board board, Wiring wiring) {
        Map<Signal, Pin> wired = wiring.pins();
        // E comes first, so that a board that claims line by line stops the module's output before it drives data.
        List<Signal> order = new ArrayList<>(wiring.bus().isGraphic() ? List.of() : List.of(Signal.E, Signal.E2));
        order.addAll(wired.keySet());
        signals = order.stream()
                .distinct()
                .filter(signal -> wired.containsKey(signal) && signal != Signal.BACKLIGHT)
                .toList();
        a0 = mask(Signal.A0);
        reset = mask(Signal.RESET);
        data = mask(Signal.D0) != 0 ? 0xFF * mask(Signal.D0) : 0x0F * mask(Signal.D4);
        int strobes = wiring.bus() == BusKind.PARALLEL_8080 ? mask(Signal.WR) | mask(Signal.RD) : 0;
        int high = wiring.bus().isGraphic() ? reset | mask(Signal.CS) | strobes : 0;
        lines = board.lines(signals.stream().map(wired::get).toList(), high);
        clock = board.clock();
        stillUntil = clock.nanos();
    }

    @Override
    public final void write(Register register, byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        send(a0Level(register), bytes, offset, length);
    }

    abstract void send(int a0Level, byte[] bytes, int offset, int length);

    final int a0Level(Register register) {
        return Objects.requireNonNull(register, "register") == Register.DATA ? a0 : 0;
    }

    /** Returns the signal's bit, or 0 if it is not wired, which makes changing it harmless. */
    final int mask(Signal signal) {
        return signals.contains(signal) ? 1 << signals.indexOf(signal) : 0;
    }

    /** Changes lines once the last change has stood long enough, and returns the time just after. */
    final long change(int mask, int levels, int stillNanos) {
        settle();
        if (mask != 0) {
            lines.write(mask, levels & mask);
        }
        return keepStill(stillNanos);
    }

    /** Lets no line change for this long, and returns the present time. */
    final long keepStill(int nanos) {
        long now = clock.nanos();
        stillUntil = now + nanos;
        return now;
    }

    final void settle() {
        clock.waitUntil(stillUntil);
    }

    final int readData() {
        settle();
        return lines.read(data) >>> Integer.numberOfTrailingZeros(data);
    }

    @Override
    public final boolean canReset() {
        return reset != 0;
    }

    @Override
    public final void assertReset() {
        change(reset, 0, 0);
    }

    @Override
    public final void releaseReset() {
        change(reset, reset, 0);
    }

    @Override
    public final Clock clock() {
        return clock;
    }

    @Override
    public void close() {
        settle();
        lines.close();
    }
}
