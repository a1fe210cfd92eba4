package org.lcm4j.sim.internal.board;

import java.util.Objects;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Port;

/** What SPI and I2C transfers share: their cost, their time on the wire, and failing partway. */
abstract class SerialPort extends Handle implements Port {
    private final int hertz;

    SerialPort(Machine machine, int hertz) {
        super(machine);
        this.hertz = hertz;
    }

    @Override
    public final void write(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        synchronized (machine) {
            requireOpen();
            machine.spend(machine.traits.transferNanos());
            boolean fails = machine.transferFails();
            send(bytes, offset, fails && length > 0 ? machine.random.nextInt(length) : length);
            machine.awaitModel();
            if (fails) {
                throw new HardwareException("cannot write to " + this + ": simulated failure");
            }
        }
    }

    abstract void send(byte[] bytes, int offset, int length);

    /** Returns the time that so many clock pulses take, rounded up. */
    final long nanosOf(long pulses) {
        return (pulses * 1_000_000_000L + hertz - 1) / hertz;
    }
}
