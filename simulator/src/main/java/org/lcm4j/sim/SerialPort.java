package org.lcm4j.sim;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Port;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.internal.chip.I2cChip;
import org.lcm4j.sim.internal.chip.SerialInterface;

/** What SPI and I2C transfers share: their cost, their time on the wire, and failing partway. */
abstract class SerialPort extends SimulatedDevice implements Port {
    final int hertz;

    SerialPort(BoardModel board, int hertz) {
        super(board);
        this.hertz = hertz;
    }

    @Override
    public final void write(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        synchronized (board) {
            requireOpen();
            board.spend(board.transferNanos);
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

    /** An SPI device. SPI has no answer, so bytes to one that no module is on vanish without an error. */
    static final class SpiTransfers extends SerialPort {
        private final int bus;
        private final int chipSelect;
        private @Nullable ModuleWires selected;

        SpiTransfers(BoardModel board, int bus, int chipSelect, int hertz) {
            super(board, hertz);
            this.bus = bus;
            this.chipSelect = chipSelect;
            for (ModuleWires wires : board.modules) {
                Wiring wiring = wires.wiring;
                if (BoardModel.isOnSpiDevice(wiring)
                        && wiring.spiBus() == bus
                        && wiring.spiChipSelect() == chipSelect) {
                    selected = wires;
                }
            }
        }

        @Override
        void send(byte[] bytes, int offset, int length) {
            board.spiCalls++;
            board.spiBytes += length;
            long start = board.time.sincePowerUp;
            if (selected != null) {
                SerialInterface serial = selected.serial();
                long byteNanos = 8_000_000_000L / hertz;
                serial.select(hertz);
                for (int i = 0; i < length; i++) {
                    board.moveTo(start + (i + 1) * byteNanos);
                    serial.take(bytes[offset + i] & 0xFF, selected.pins);
                }
                serial.deselect();
            }
            board.moveTo(start + nanosOf(8L * length));
        }

        @Override
        public String toString() {
            return "/dev/spidev" + bus + "." + chipSelect;
        }
    }

    /** An I2C address. A byte takes nine clock pulses, and the start and the stop condition one each. */
    static final class I2cTransfers extends SerialPort {
        private final int bus;
        private final int address;

        I2cTransfers(BoardModel board, int bus, int address) {
            super(board, board.i2cHertz);
            this.bus = bus;
            this.address = address;
        }

        @Override
        void send(byte[] bytes, int offset, int length) {
            I2cChip chip = begin(length);
            for (int i = 0; i < length; i++) {
                pulses(9);
                chip.write(i, bytes[offset + i] & 0xFF);
            }
            pulses(1);
        }

        @Override
        public void read(byte[] bytes, int offset, int length) {
            Objects.checkFromIndexSize(offset, length, bytes.length);
            synchronized (board) {
                requireOpen();
                board.spend(board.transferNanos);
                if (board.transferFails()) {
                    throw new HardwareException("cannot read from " + this + ": simulated failure");
                }
                I2cChip chip = begin(length);
                for (int i = 0; i < length; i++) {
                    bytes[offset + i] = (byte) chip.read();
                    pulses(9);
                }
                pulses(1);
                board.awaitModel();
            }
        }

        /** Sends the start condition and the address, and returns the chip that answers. */
        private I2cChip begin(int length) {
            for (ModuleWires wires : board.modules) {
                for (I2cChip chip : wires.chips) {
                    if (wires.wiring.i2cBus() == bus && chip.address == address) {
                        board.i2cCalls++;
                        board.i2cBytes += length;
                        pulses(10);
                        return chip;
                    }
                }
            }
            BusKind kind = board.modules.get(0).wiring.bus();
            throw new HardwareException("nothing answers at " + this
                    + (kind != BusKind.I2C
                            ? ": the simulated module is on its " + kind
                                    + " bus; give the simulator the same wiring as the display"
                            : "; check the wires, and find the address with 'i2cdetect -y " + bus
                                    + "' (backpacks are usually at 0x27 or 0x3f)"));
        }

        private void pulses(int count) {
            board.moveTo(board.time.sincePowerUp + nanosOf(count));
        }

        @Override
        public String toString() {
            return "address 0x" + Integer.toHexString(address) + " on /dev/i2c-" + bus;
        }
    }
}
