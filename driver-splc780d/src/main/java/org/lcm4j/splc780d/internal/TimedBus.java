package org.lcm4j.splc780d.internal;

import java.util.function.Supplier;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.bus.Bus;
import org.lcm4j.api.bus.Register;
import org.lcm4j.api.internal.BackpackControls;
import org.lcm4j.api.module.CharacterController;

/**
 * A bus that is never written while the controller may still be executing. Where the bus can read, the busy flag cuts
 * each wait short. Elsewhere a run of data is collected, and goes out with the next command or {@link #flush}.
 */
final class TimedBus {
    private static final int BUSY = 0x80;
    private static final int LAST_LONG_INSTRUCTION = 0x03;
    private static final long POLL_NANOS = 2_000;
    private static final int TIME_OUT_MILLIS = 20;
    // The controller's own reset after VDD reaches 2.7 V.
    private static final long POWER_ON_NANOS = 40_000_000;

    private final Bus bus;
    private final Clock clock;
    private final int index;
    private final Times times;
    private final byte[] run = new byte[Layout.CELLS];
    private int runLength;
    private long readyAt;
    private long firstPollAt;
    private boolean flagValid;
    private boolean used;
    private boolean failed;

    /** The two classes of instruction. */
    enum Execution {
        /** Data, and most instructions. */
        SHORT,
        /** Clear Display and Return Home. */
        LONG
    }

    /**
     * The longest that a controller is busy, with its slowest oscillator over the whole temperature range.
     *
     * @param startUp from the supply coming up to the first instruction
     */
    private record Times(long shortNanos, long longNanos, long startUp) {
        static Times of(CharacterController controller) {
            return switch (controller) {
                // 38 µs and 1.52 ms at fOSC = 270 kHz; these are the SPLC780D's worst case.
                case HD44780 -> new Times(100_000, 4_100_000, POWER_ON_NANOS);
                // 43 µs and 1.53 ms at 270 kHz, with the same allowance.
                case AIP31068 -> new Times(117_000, 4_200_000, 50_000_000);
                // 26.3 µs and 1.08 ms at 380 kHz. The slowest oscillator is given for 25 °C only, hence the margin.
                case ST7032 -> new Times(60_000, 2_500_000, 50_000_000);
                // The sheet times only Clear Display. Other drivers let the panel's supply settle for 500 ms.
                case WS0010 -> new Times(100_000, 6_200_000, 500_000_000);
            };
        }

        long of(Execution execution) {
            return execution == Execution.LONG ? longNanos : shortNanos;
        }
    }

    /** The index is 0, or 1 for the second controller of a 40x4. */
    TimedBus(Bus bus, CharacterController controller, int index) {
        this.index = index;
        times = Times.of(controller);
        this.bus = bus;
        clock = bus.clock();
        // The supply may have come up only just now.
        allow(POWER_ON_NANOS);
    }

    boolean isFourBit() {
        return bus.isFourBit();
    }

    boolean canRead() {
        return bus.canRead();
    }

    /** Holds the next strobe back as if the supply had come up now, however long opening the devices took. */
    void allowForPowerOn() {
        allow(times.startUp());
    }

    void write(Register register, int value) {
        if (register == Register.COMMAND || runLength == run.length) {
            flush();
        }
        run[runLength++] = (byte) value;
        if (register == Register.COMMAND || canRead()) {
            boolean isLong = register == Register.COMMAND && value <= LAST_LONG_INSTRUCTION;
            send(register, isLong ? Execution.LONG : Execution.SHORT);
        }
    }

    void flush() {
        if (runLength > 0) {
            send(Register.DATA, Execution.SHORT);
        }
    }

    /**
     * Gives a single strobe with as much of a byte as the data lines carry, for a controller whose interface width or
     * nibble phase is not known. The busy flag is trusted neither before nor after it.
     */
    void strobe(Register register, int value, Execution execution) {
        beginWhenReady();
        if (isFourBit()) {
            bus.writeNibble(register, value >> 4);
        } else {
            run[0] = (byte) value;
            bus.write(register, run, 0, 1);
        }
        allow(times.of(execution));
        failed = false;
    }

    /** The address counter and the data register lag behind the busy flag, so the flag is no guide here. */
    int readData() {
        beginWhenReady();
        int value = bus.read(Register.DATA);
        executing(Execution.SHORT);
        return value;
    }

    /** Brings the lines to rest. */
    void recover() {
        long strayStrobe = strayStrobeNanos();
        beginWhenReady();
        bus.recover();
        allow(strayStrobe);
        failed = false;
    }

    /** Another program may have left an expander with E high, and lowering it may complete any instruction. */
    private long strayStrobeNanos() {
        return !used && bus instanceof BackpackControls ? times.longNanos() : times.shortNanos();
    }

    /** Work that gives no strobe need not wait for the controller, unless it must first bring the lines to rest. */
    <T> T withoutStrobe(Supplier<T> work) {
        boolean atRest = used && !failed;
        long strayStrobe = strayStrobeNanos();
        if (!atRest) {
            beginWhenReady();
        }
        failed = true;
        T result = work.get();
        if (!atRest) {
            allow(strayStrobe);
        }
        failed = false;
        return result;
    }

    /** Waits for the last instruction, so that the next program finds the controller ready. */
    void awaitLastInstruction() {
        if (used) {
            clock.sleepUntil(readyAt);
        }
    }

    private void send(Register register, Execution execution) {
        int length = runLength;
        runLength = 0;
        begin();
        if (flagValid && clock.nanos() - readyAt < 0) {
            poll();
        } else {
            clock.sleepUntil(readyAt);
        }
        bus.writePaced(register, run, 0, length, times.of(execution));
        executing(execution);
    }

    private void beginWhenReady() {
        flush();
        begin();
        clock.sleepUntil(readyAt);
    }

    /** Starts work on the bus, which counts as failed until that work is done. */
    private void begin() {
        bus.selectController(index);
        if (failed) {
            bus.recover();
            // A fault on the bus may be the module losing its supply.
            allow(POWER_ON_NANOS);
        }
        used = true;
        failed = true;
    }

    private void executing(Execution execution) {
        allow(times.of(execution));
        flagValid = canRead();
        // No controller is done before this: the same times at fOSC = 350 kHz.
        firstPollAt = clock.nanos() + (execution == Execution.LONG ? 1_180_000 : 29_000);
        failed = false;
    }

    /** Holds the next strobe back for this long. */
    void allow(long nanos) {
        flagValid = false;
        readyAt = clock.nanos() + nanos;
    }

    private void poll() {
        clock.waitUntil(firstPollAt);
        long giveUpAt = clock.nanos() + TIME_OUT_MILLIS * 1_000_000L;
        // The time is taken before the flag, so that a pause of this thread is never blamed on the module.
        for (long now = clock.nanos(); (bus.read(Register.COMMAND) & BUSY) != 0; now = clock.nanos()) {
            if (now - giveUpAt > 0) {
                throw new HardwareException("the module is still busy after " + TIME_OUT_MILLIS
                        + " ms; check its supply and the R/W, E and D7 wires, or tie R/W to ground and give it no pin");
            }
            clock.waitUntil(now + POLL_NANOS);
        }
    }
}
