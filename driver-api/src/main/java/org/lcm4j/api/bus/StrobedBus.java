package org.lcm4j.api.bus;

import org.lcm4j.api.board.Board;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/** A character module's 4-bit or 8-bit bus on GPIO lines. A strobe that writes takes two GPIO calls. */
final class StrobedBus extends LineBus {
    private final Timing timing;
    private final int secondEnable = mask(Signal.E2);
    private final int readWrite = mask(Signal.RW);
    private int enable = mask(Signal.E);
    private int selected;
    private boolean interrupted;

    /**
     * The least times around E, in nanoseconds. The data's set-up (tDSW) and delay (tDDR) fit inside the pulse.
     *
     * @param setUp tAS, from RS and R/W to E rising
     * @param pulse PWEH, with E high
     * @param cycle tcycE, from E rising to E rising
     */
    record Timing(int setUp, int pulse, int cycle) {
        /** The slowest of the SPLC780D's, the HD44780U's and the AGM 2004A's figures from 4.5 V up. */
        static final Timing FIVE_VOLTS = new Timing(40, 230, 500);
        /** The HD44780U's below 4.5 V, which suit every controller, the WS0010 too. */
        static final Timing SLOWEST = new Timing(60, 450, 1000);

        /** Returns the time with E low, which also covers every hold time. */
        int pause() {
            return cycle - pulse;
        }
    }

    StrobedBus(Board board, Wiring wiring, Timing timing) {
        super(board, wiring);
        this.timing = timing;
        keepStill(timing.pause());
    }

    @Override
    void send(int rsLevel, byte[] bytes, int offset, int length) {
        for (int i = offset; i < offset + length; i++) {
            if (isFourBit()) {
                strobe(rsLevel, bytes[i] >> 4);
            }
            strobe(rsLevel, bytes[i]);
        }
    }

    @Override
    public boolean isFourBit() {
        return Integer.bitCount(data) < Byte.SIZE;
    }

    @Override
    public void writeNibble(Register register, int nibble) {
        if (isFourBit()) {
            strobe(a0Level(register), nibble);
        } else {
            super.writeNibble(register, nibble);
        }
    }

    @Override
    public boolean canRead() {
        return readWrite != 0;
    }

    @Override
    public int read(Register register) {
        if (!canRead()) {
            return super.read(register);
        }
        int first = sample(a0Level(register));
        return isFourBit() ? first << 4 | sample(a0Level(register)) : first;
    }

    /** Goes to the idle levels after a failure: the module lets go of the data lines before the board takes them. */
    @Override
    public void recover() {
        if (interrupted) {
            keepStill(timing.cycle());
            change(mask(Signal.E) | secondEnable, 0, timing.pause());
            change(a0 | readWrite, 0, timing.setUp());
            if (canRead()) {
                lines.makeOutputs(data, 0);
            }
            selected = 0;
            interrupted = false;
        }
    }

    @Override
    public void selectController(int index) {
        if (index != 1 || secondEnable == 0) {
            super.selectController(index);
        }
        enable = index == 0 ? mask(Signal.E) : secondEnable;
    }

    /** Leaves the data lines as outputs, and the module listening. */
    @Override
    public void close() {
        try {
            begin(selected & a0);
        } finally {
            interrupted = false;
            selected &= a0;
            super.close();
        }
    }

    private void strobe(int rsLevel, int value) {
        begin(rsLevel);
        // Data is latched as E falls, so it may change as E rises.
        change(enable | data, enable | (value << Integer.numberOfTrailingZeros(data) & data), timing.pulse());
        end();
    }

    private int sample(int rsLevel) {
        begin(rsLevel | readWrite);
        change(enable, enable, timing.pulse());
        int value = readData();
        end();
        return value;
    }

    /** Sets RS and R/W, and turns the data lines round if R/W changes. */
    private void begin(int wanted) {
        recover();
        interrupted = true;
        int changed = wanted ^ selected;
        if ((changed & wanted & readWrite) != 0) {
            settle();
            lines.makeInputs(data);
        }
        if (changed != 0) {
            change(changed, wanted, timing.setUp());
        }
        if ((changed & selected & readWrite) != 0) {
            lines.makeOutputs(data, 0);
        }
        selected = wanted;
    }

    private void end() {
        change(enable, 0, timing.pause());
        interrupted = false;
    }
}
