package org.lcm4j.st7565r.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.bus.Bus;
import org.lcm4j.api.bus.BusCost;
import org.lcm4j.api.bus.Register;

/** Notes each transfer, as {@code B0 10 00} for commands and {@code data FF*128} for data. */
final class RecordingBus implements Bus {
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

    private final List<String> log = new ArrayList<>();
    private boolean resetWired = true;
    private int failures;

    RecordingBus withoutReset() {
        resetWired = false;
        return this;
    }

    void failNextWrite() {
        failures++;
    }

    /** Returns what has happened since the last call. */
    List<String> take() {
        List<String> taken = List.copyOf(log);
        log.clear();
        return taken;
    }

    /** Returns a clock whose waits are noted among the transfers. */
    @Override
    public Clock clock() {
        return new Clock() {
            @Override
            public long nanos() {
                return 0;
            }

            @Override
            public void waitUntil(long deadline) {
                log.add("wait " + deadline / 1000 + " µs");
            }

            @Override
            public Repetition every(Duration period, Runnable task) {
                throw new AssertionError("a driver has no timers");
            }
        };
    }

    @Override
    public void write(Register register, byte[] bytes, int offset, int length) {
        if (failures > 0) {
            failures--;
            throw new HardwareException("the transfer failed");
        }
        log.add(
                register == Register.COMMAND
                        ? HEX.formatHex(bytes, offset, offset + length)
                        : "data " + repeats(bytes, offset, offset + length));
    }

    private static String repeats(byte[] bytes, int from, int to) {
        StringJoiner text = new StringJoiner(" ");
        int start = from;
        for (int i = from + 1; i <= to; i++) {
            if (i == to || bytes[i] != bytes[start]) {
                text.add(HEX.toHexDigits(bytes[start]) + (i - start > 1 ? "*" + (i - start) : ""));
                start = i;
            }
        }
        return text.toString();
    }

    /** SPI at 10 MHz, where addressing again costs as much as 32 bytes. */
    @Override
    public BusCost cost() {
        return new BusCost(800, 12_000);
    }

    @Override
    public boolean canReset() {
        return resetWired;
    }

    @Override
    public void assertReset() {
        log.add("/RES low");
    }

    @Override
    public void releaseReset() {
        log.add("/RES high");
    }

    @Override
    public boolean canRead() {
        return false;
    }

    @Override
    public int read(Register register) {
        throw new AssertionError("this bus cannot read");
    }

    @Override
    public void close() {
        log.add("closed");
    }
}
