package org.lcm4j.api.bus;

import org.lcm4j.api.board.Board;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/**
 * The 8080 and 6800 buses, which differ only in their strobes. A byte takes two calls: the data goes out with the
 * strobe's leading edge, since the controller latches on the trailing one. /CS is high between writes, where it shuts
 * out noise on the strobes.
 */
final class ParallelBus extends LineBus {
    private static final BusCost COST = new BusCost(2 * BusCost.GPIO_CALL_NANOS, 2 * BusCost.GPIO_CALL_NANOS);

    private final BusTiming timing;
    private final int select;
    private final int dataShift;
    private final int writeStrobe;
    private final int readStrobe;
    private final int direction;
    private final int idleLevels;
    private long nextCycle;
    private boolean listening;
    private boolean interrupted;

    ParallelBus(Board board, Wiring wiring, BusTiming timing) {
        super(board, wiring);
        boolean is8080 = wiring.bus() == BusKind.PARALLEL_8080;
        this.timing = timing;
        this.select = mask(Signal.CS);
        this.dataShift = Integer.numberOfTrailingZeros(data);
        this.writeStrobe = mask(is8080 ? Signal.WR : Signal.E);
        this.readStrobe = mask(is8080 ? Signal.RD : Signal.E);
        this.direction = is8080 ? 0 : mask(Signal.RW);
        this.idleLevels = is8080 ? writeStrobe | readStrobe : 0;
        this.nextCycle = keepStill(timing.write().idle());
    }

    @Override
    void send(int a0Level, byte[] bytes, int offset, int length) {
        startTransfer();
        change(select | direction | a0, a0Level, 0);
        if (listening) {
            lines.makeOutputs(data, 0);
            listening = false;
        }
        for (int i = offset; i < offset + length; i++) {
            assertStrobe(writeStrobe, data, (bytes[i] & 0xFF) << dataShift, timing.write());
            releaseStrobe(writeStrobe, timing.write());
        }
        endTransfer();
    }

    @Override
    public boolean canRead() {
        return mask(Signal.WR) != 0 && mask(Signal.RD) != 0;
    }

    @Override
    public int read(Register register) {
        if (!canRead()) {
            return super.read(register);
        }
        int a0Level = a0Level(register);
        boolean mayBeDriving = !listening || interrupted;
        startTransfer();
        if (mayBeDriving) {
            listening = true;
            lines.makeInputs(data);
        }
        change(select | direction | a0, direction | a0Level, 0);
        assertStrobe(readStrobe, 0, 0, timing.read());
        int value = readData();
        releaseStrobe(readStrobe, timing.read());
        endTransfer();
        return value;
    }

    private void startTransfer() {
        if (interrupted) {
            // A failure may have left a strobe asserted, and with it the module driving the data lines.
            keepStill(timing.read().active());
            releaseStrobe(writeStrobe | readStrobe, timing.read());
        }
        interrupted = true;
    }

    private void endTransfer() {
        change(select, select, 0);
        interrupted = false;
    }

    private void assertStrobe(int strobe, int mask, int levels, BusTiming.Pulse pulse) {
        clock.waitUntil(nextCycle);
        nextCycle = change(strobe | mask, (strobe & ~idleLevels) | levels, pulse.active()) + pulse.cycle();
    }

    private void releaseStrobe(int strobe, BusTiming.Pulse pulse) {
        change(strobe, idleLevels, pulse.idle());
    }

    @Override
    public BusCost cost() {
        return COST;
    }
}
