package org.lcm4j.api.internal.bus.character;

import org.lcm4j.api.HardwareException;
import org.lcm4j.api.Volts;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.internal.bus.Register;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/** The 4-bit and 8-bit buses. With R/W wired, the busy flag cuts each wait short. */
final class GpioBus extends CharacterBus {
    private static final double HIGHEST_SAFE_VOLTS = 3.6;
    private static final int BUSY = 0x80;
    private static final long POLL_NANOS = 2_000;
    private static final int TIME_OUT_MILLIS = 20;

    private final StrobedLines lines;
    private boolean flagValid;
    private long firstPollAt;
    private boolean used;

    GpioBus(Board board, Wiring wiring, Volts supply) {
        super(board.clock());
        lines = new StrobedLines(board, wiring, StrobeTiming.at(supply));
    }

    static void checkLevels(Wiring wiring, Volts supply) {
        if (wiring.pin(Signal.RW).isPresent() && supply.value() > HIGHEST_SAFE_VOLTS && !wiring.hasLevelShifter()) {
            throw new IllegalArgumentException("with R/W wired, this module drives " + supply
                    + " into the board's pins; tie R/W to ground and give it no pin, or declare a level shifter");
        }
    }

    @Override
    public boolean isFourBit() {
        return lines.width() < Byte.SIZE;
    }

    @Override
    public boolean canRead() {
        return lines.canRead();
    }

    @Override
    public int read(Register register) {
        if (!canRead()) {
            return super.read(register);
        }
        begin();
        // The address counter and the data register lag behind the busy flag, so the flag is no guide here.
        awaitDeadline();
        int value = receive(register);
        if (register == Register.DATA) {
            allow(Execution.SHORT);
            executing(Execution.SHORT);
        }
        end();
        return value;
    }

    @Override
    public void close() {
        try {
            if (used) {
                used = false;
                begin();
                lines.stopReading();
                awaitDeadline();
            }
        } finally {
            lines.close();
        }
    }

    @Override
    void send(Register register, int value, int strobes) {
        used = true;
        flagValid = false;
        lines.write(register, value);
        if (strobes == 2) {
            lines.write(register, (value << 4) & 0xFF);
        }
    }

    @Override
    void recover() {
        flagValid = false;
        lines.recover();
    }

    @Override
    void executing(Execution execution) {
        flagValid = canRead();
        firstPollAt = clock.nanos() + execution.shortestNanos;
    }

    @Override
    void awaitReady() {
        if (flagValid && mayBeBusy()) {
            poll();
        } else {
            awaitDeadline();
        }
    }

    private void poll() {
        clock.waitUntil(firstPollAt);
        long giveUpAt = clock.nanos() + TIME_OUT_MILLIS * 1_000_000L;
        // The time is taken before the flag, so that a pause of this thread is never blamed on the module.
        for (long now = clock.nanos(); (receive(Register.COMMAND) & BUSY) != 0; now = clock.nanos()) {
            if (now - giveUpAt > 0) {
                throw new HardwareException("the module is still busy after " + TIME_OUT_MILLIS
                        + " ms; check its supply and the R/W, E and D7 wires, or tie R/W to ground and give it no pin");
            }
            clock.waitUntil(now + POLL_NANOS);
        }
    }

    private int receive(Register register) {
        used = true;
        int first = lines.read(register);
        return isFourBit() ? (first << 4) | lines.read(register) : first;
    }
}
