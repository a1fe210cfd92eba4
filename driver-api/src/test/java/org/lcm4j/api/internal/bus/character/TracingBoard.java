package org.lcm4j.api.internal.bus.character;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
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

/** Notes each call, on a clock that moves only while it is waited for. */
final class TracingBoard implements Board, Clock, Lines, Port {
    final Deque<Integer> levelsToRead = new ArrayDeque<>();
    int idleLevels;
    int callsUntilFailure = -1;
    boolean closed;

    private final List<String> calls = new ArrayList<>();
    private final List<Pin> pins = new ArrayList<>();
    private long now;
    private long origin;

    /** Returns the calls since the last time, one a line, each with its nanoseconds since then. */
    String take() {
        String taken = String.join("", calls);
        calls.clear();
        origin = now;
        return taken;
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
    public Lines lines(List<Pin> claimed, int levels) {
        pins.addAll(claimed);
        note("claim" + describe(-1, levels));
        return this;
    }

    @Override
    public Port i2c(int bus, int address) {
        note("open " + bus + " " + Integer.toHexString(address));
        return this;
    }

    @Override
    public void write(int mask, int levels) {
        note("set" + describe(mask, levels));
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        note(HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes, offset, offset + length));
    }

    @Override
    public void makeInputs(int mask) {
        note("inputs");
    }

    @Override
    public void makeOutputs(int mask, int levels) {
        note("outputs");
    }

    @Override
    public int read(int mask) {
        note("read");
        int levels = levelsToRead.isEmpty() ? idleLevels : levelsToRead.remove();
        return (levels << Integer.numberOfTrailingZeros(mask)) & mask;
    }

    @Override
    public void close() {
        closed = true;
    }

    @Override
    public Repetition every(Duration period, Runnable task) {
        throw new AssertionError("a bus repeats nothing");
    }

    @Override
    public Input input(Pin pin, Pull pull, Runnable onEdge) {
        throw new AssertionError("a bus watches no input");
    }

    @Override
    public Port spi(int bus, int chipSelect, int hertz) {
        throw new AssertionError("a character bus is never SPI");
    }

    @Override
    public Pwm pwm(PwmChannel channel) {
        throw new AssertionError("a bus dims nothing");
    }

    /** Names RS, R/W and E by their default pins, and gives the data lines in binary, the highest first. */
    private String describe(int mask, int levels) {
        StringBuilder controls = new StringBuilder();
        StringBuilder data = new StringBuilder();
        for (int i = 0; i < pins.size(); i++) {
            String name =
                    Map.of(16, "rs", 17, "rw", 19, "e").get(pins.get(i).offset().orElseThrow());
            if ((mask >> i & 1) == 0) {
                continue;
            }
            if (name == null) {
                data.insert(0, levels >> i & 1);
            } else {
                controls.append(' ').append(name).append('=').append(levels >> i & 1);
            }
        }
        return controls + (data.isEmpty() ? "" : " d=" + data);
    }

    private void note(String call) {
        if (callsUntilFailure-- == 0) {
            throw new HardwareException("a wire came off");
        }
        calls.add((now - origin) + " " + call + "\n");
    }
}
