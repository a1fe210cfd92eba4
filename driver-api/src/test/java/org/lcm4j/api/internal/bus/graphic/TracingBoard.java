package org.lcm4j.api.internal.bus.graphic;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.board.Input;
import org.lcm4j.api.board.Lines;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.Port;
import org.lcm4j.api.board.Pull;
import org.lcm4j.api.board.Pwm;
import org.lcm4j.api.board.PwmChannel;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/** An infinitely fast board that notes each call as its time in nanoseconds and the signals that it changed. */
final class TracingBoard implements Board, Clock, Lines {
    private final Wiring wiring;
    private final List<Signal> signals = new ArrayList<>();
    private final StringBuilder trace = new StringBuilder();
    private long now;
    private int levels;
    private int writesUntilFailure = -1;
    private boolean spiMissing;

    TracingBoard(Wiring wiring) {
        this.wiring = wiring;
    }

    void failAfterWrites(int writes) {
        writesUntilFailure = writes;
    }

    void removeSpi() {
        spiMissing = true;
    }

    /** Returns the trace since the last call. */
    String take() {
        String taken = trace.toString();
        trace.setLength(0);
        return taken;
    }

    private void note(String event) {
        trace.append(now).append(' ').append(event).append('\n');
    }

    private String describe(int mask) {
        StringJoiner text = new StringJoiner(" ");
        int d0 = signals.indexOf(Signal.D0);
        int data = d0 < 0 ? 0 : 0xFF << d0;
        for (int bit = 0; bit < signals.size(); bit++) {
            if (((mask & ~data) >> bit & 1) != 0) {
                text.add(signals.get(bit).nameOn(wiring.bus()) + "=" + (levels >> bit & 1));
            }
        }
        if ((mask & data) != 0) {
            text.add("d=%02X".formatted((levels & data) >> d0));
        }
        return text.toString();
    }

    @Override
    public Lines lines(List<Pin> pins, int initial) {
        for (Pin pin : pins) {
            wiring.pins().forEach((signal, wired) -> signals.addAll(wired.equals(pin) ? List.of(signal) : List.of()));
        }
        levels = initial;
        note("claim " + describe(-1));
        return this;
    }

    @Override
    public void write(int mask, int wanted) {
        if (writesUntilFailure-- == 0) {
            throw new HardwareException("the line failed");
        }
        int changed = (levels ^ wanted) & mask;
        levels ^= changed;
        note(changed == 0 ? "nothing" : describe(changed));
    }

    @Override
    public void makeInputs(int mask) {
        note("inputs");
    }

    @Override
    public void makeOutputs(int mask, int wanted) {
        note("outputs");
    }

    @Override
    public int read(int mask) {
        note("read");
        return 0xA5 << signals.indexOf(Signal.D0) & mask;
    }

    @Override
    public Port spi(int bus, int chipSelect, int hertz) {
        if (spiMissing) {
            throw new HardwareException("there is no SPI device");
        }
        return new Port() {
            @Override
            public void write(byte[] bytes, int offset, int length) {
                note("spi " + HexFormat.of().withUpperCase().formatHex(bytes, offset, offset + length));
            }

            @Override
            public void close() {
                note("spi closed");
            }
        };
    }

    @Override
    public void close() {
        note("lines closed");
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
        now = Math.max(now, deadline);
    }

    @Override
    public Repetition every(Duration period, Runnable task) {
        throw new AssertionError("a bus has no timers");
    }

    @Override
    public Input input(Pin pin, Pull pull, Runnable onEdge) {
        throw new AssertionError("a bus watches no line");
    }

    @Override
    public Port i2c(int bus, int address) {
        throw new AssertionError("no graphic bus is I2C");
    }

    @Override
    public Pwm pwm(PwmChannel channel) {
        throw new AssertionError("a bus has no backlight");
    }
}
