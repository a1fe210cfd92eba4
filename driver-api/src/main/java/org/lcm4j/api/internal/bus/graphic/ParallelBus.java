package org.lcm4j.api.internal.bus.graphic;

import org.lcm4j.api.internal.bus.Register;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;

/**
 * The 8080 and 6800 buses, which differ only in their strobes. A byte takes two calls: the data goes out with the
 * strobe's leading edge, since the controller latches on the trailing one. /CS is high between writes, where it shuts
 * out noise on the strobes.
 */
final class ParallelBus extends LineBus {
    private static final BusCost COST = new BusCost(2 * BusCost.GPIO_CALL_NANOS, 2 * BusCost.GPIO_CALL_NANOS);

    private final BusTiming timing;
    private final int select;
    private final int data;
    private final int dataShift;
    private final int writeStrobe;
    private final int readStrobe;
    private final int direction;
    private final int idleLevels;
    private long nextCycle;
    private boolean listening;
    private boolean interrupted;

    ParallelBus(SignalLines lines, BusKind kind, BusTiming timing) {
        super(lines);
        boolean is8080 = kind == BusKind.PARALLEL_8080;
        this.timing = timing;
        this.select = lines.mask(Signal.CS);
        this.dataShift = Integer.numberOfTrailingZeros(lines.mask(Signal.D0));
        this.data = 0xFF << dataShift;
        this.writeStrobe = lines.mask(is8080 ? Signal.WR : Signal.E);
        this.readStrobe = lines.mask(is8080 ? Signal.RD : Signal.E);
        this.direction = is8080 ? 0 : lines.mask(Signal.RW);
        this.idleLevels = is8080 ? writeStrobe | readStrobe : 0;
        this.nextCycle = lines.keepStill(timing.write().idle());
    }

    @Override
    public void write(Register register, byte[] bytes, int offset, int length) {
        startTransfer();
        lines.write(select | direction | lines.mask(Signal.A0), a0Level(register), 0);
        if (listening) {
            lines.makeOutputs(data);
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
        return lines.has(Signal.WR) && lines.has(Signal.RD);
    }

    @Override
    public int read(Register register) {
        if (!canRead()) {
            return super.read(register);
        }
        boolean mayBeDriving = !listening || interrupted;
        startTransfer();
        if (mayBeDriving) {
            listening = true;
            lines.makeInputs(data);
        }
        lines.write(select | direction | lines.mask(Signal.A0), direction | a0Level(register), 0);
        assertStrobe(readStrobe, 0, 0, timing.read());
        int value = lines.read(data) >>> dataShift;
        releaseStrobe(readStrobe, timing.read());
        endTransfer();
        return value;
    }

    private void startTransfer() {
        if (interrupted) {
            // A failure may have left a strobe asserted, and with it the module driving the data lines.
            lines.keepStill(timing.read().active());
            releaseStrobe(writeStrobe | readStrobe, timing.read());
        }
        interrupted = true;
    }

    private void endTransfer() {
        lines.write(select, select, 0);
        interrupted = false;
    }

    private void assertStrobe(int strobe, int mask, int levels, BusTiming.Pulse pulse) {
        lines.waitUntil(nextCycle);
        nextCycle = lines.write(strobe | mask, (strobe & ~idleLevels) | levels, pulse.active()) + pulse.cycle();
    }

    private void releaseStrobe(int strobe, BusTiming.Pulse pulse) {
        lines.write(strobe, idleLevels, pulse.idle());
    }

    @Override
    public BusCost cost() {
        return COST;
    }
}
