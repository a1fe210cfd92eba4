package org.lcm4j.api.bus;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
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
    private final Deque<Integer> answers = new ArrayDeque<>(List.of(0));
    private long now;
    private long origin;
    private int levels;
    private int writesUntilFailure = -1;
    private boolean spiMissing;

    public TracingBoard(Wiring wiring) {
        this.wiring = wiring;
    }

    public void failAfterWrites(int writes) {
        writesUntilFailure = writes;
    }

    public void removeSpi() {
        spiMissing = true;
    }

    /** Sets what the data lines give at each read; the last value stays. */
    public void answer(Integer... values) {
        answers.clear();
        answers.addAll(List.of(values));
    }

    /** Returns the trace since the last call, from which its times count. */
    public String take() {
        String taken = trace.toString();
        trace.setLength(0);
        origin = now;
        return taken;
    }

    private void note(String event) {
        trace.append(now - origin).append(' ').append(event).append('\n');
    }

    private String describe(int mask) {
        StringJoiner text = new StringJoiner(" ");
        int data = 0;
        for (int bit = 0; bit < signals.size(); bit++) {
            if (signals.get(bit).name().startsWith("D")) {
                data |= 1 << bit;
            } else if ((mask >> bit & 1) != 0) {
                text.add(signals.get(bit).nameOn(wiring.bus()) + "=" + (levels >> bit & 1));
            }
        }
        if ((mask & data) != 0) {
            long value = (levels & data) >> Integer.numberOfTrailingZeros(data);
            text.add("d=" + HexFormat.of().withUpperCase().toHexDigits(value, Integer.bitCount(data) / 4));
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
        int value = answers.size() > 1 ? answers.remove() : answers.element();
        return value << Integer.numberOfTrailingZeros(mask) & mask;
    }

    @Override
    public Port spi(int bus, int chipSelect, int hertz) {
        if (spiMissing) {
            throw new HardwareException("there is no SPI device");
        }
        return port("spi");
    }

    @Override
    public Port i2c(int bus, int address) {
        note("open " + bus + " " + Integer.toHexString(address));
        return port("i2c");
    }

    private Port port(String kind) {
        return new Port() {
            @Override
            public void write(byte[] bytes, int offset, int length) {
                note(kind + " " + HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes, offset, offset + length));
            }

            @Override
            public void read(byte[] bytes, int offset, int length) {
                bytes[offset] = (byte) TracingBoard.this.read(0xFF);
            }

            @Override
            public void close() {
                note(kind + " closed");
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
    public Pwm pwm(PwmChannel channel) {
        throw new AssertionError("a bus has no backlight");
    }
}
