package org.lcm4j.sim.internal.board;

import java.util.Objects;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Port;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.internal.chip.Monitor.Count;
import org.lcm4j.sim.internal.chip.RuleChecker;
import org.lcm4j.sim.internal.chip.SerialInterface;

/** What SPI and I2C transfers share: their cost, their time on the wire, and failing partway. */
abstract class SerialPort extends OpenDevice implements Port {
    private final int hertz;

    SerialPort(BoardModel board, int hertz) {
        super(board);
        this.hertz = hertz;
    }

    @Override
    public final void write(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        synchronized (board) {
            requireOpen();
            board.spend(board.options.transferNanos());
            boolean fails = board.transferFails();
            send(bytes, offset, fails && length > 0 ? board.random.nextInt(length) : length);
            board.awaitModel();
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

    /** An SPI device. SPI has no answer, so bytes to one that the module is not on vanish without an error. */
    static final class SpiTransfers extends SerialPort {
        private final int bus;
        private final int chipSelect;
        private final int hertz;
        private final boolean connected;

        SpiTransfers(BoardModel board, int bus, int chipSelect, int hertz) {
            super(board, hertz);
            this.bus = bus;
            this.chipSelect = chipSelect;
            this.hertz = hertz;
            Wiring wiring = board.wiring;
            connected = wiring.bus() == BusKind.SPI
                    && board.hasSerialDevice()
                    && wiring.spiBus() == bus
                    && wiring.spiChipSelect() == chipSelect;
        }

        @Override
        void send(byte[] bytes, int offset, int length) {
            board.monitor.count(Count.SPI_CALLS, 1);
            board.monitor.count(Count.SPI_BYTES, length);
            RuleChecker rules = board.monitor.rules();
            long start = rules.now();
            if (connected) {
                SerialInterface serial = board.wires.serial();
                long byteNanos = 8_000_000_000L / hertz;
                serial.select(hertz);
                for (int i = 0; i < length; i++) {
                    rules.moveTo(start + (i + 1) * byteNanos);
                    serial.take(bytes[offset + i] & 0xFF, board.wires.pins());
                }
                serial.deselect();
            }
            rules.moveTo(start + nanosOf(8L * length));
        }

        @Override
        public String toString() {
            return "/dev/spidev" + bus + "." + chipSelect;
        }
    }
}
