package org.lcm4j.api.internal.bus.graphic;

import org.lcm4j.api.internal.bus.Register;
import org.lcm4j.api.wiring.Signal;

/** What every graphic bus does with its lines, whatever carries the bytes. */
abstract class LineBus implements GraphicBus {
    final SignalLines lines;

    LineBus(SignalLines lines) {
        this.lines = lines;
    }

    final int a0Level(Register register) {
        return register == Register.DATA ? lines.mask(Signal.A0) : 0;
    }

    @Override
    public boolean canRead() {
        return false;
    }

    @Override
    public int read(Register register) {
        throw new IllegalStateException("this bus cannot read");
    }

    @Override
    public final boolean canReset() {
        return lines.has(Signal.RESET);
    }

    @Override
    public final void assertReset() {
        lines.write(lines.mask(Signal.RESET), 0, 0);
    }

    @Override
    public final void releaseReset() {
        lines.write(lines.mask(Signal.RESET), -1, 0);
    }

    @Override
    public void close() {
        lines.close();
    }
}
