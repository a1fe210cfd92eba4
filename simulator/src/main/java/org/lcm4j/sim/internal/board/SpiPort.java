package org.lcm4j.sim.internal.board;

import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.internal.chip.Examiner;
import org.lcm4j.sim.internal.chip.SerialInterface;

/** An SPI device. SPI has no answer, so bytes to one that the module is not on vanish without an error. */
final class SpiPort extends SerialPort {
    private final int bus;
    private final int chipSelect;
    private final int hertz;
    private final boolean connected;

    SpiPort(Machine machine, int bus, int chipSelect, int hertz) {
        super(machine, hertz);
        this.bus = bus;
        this.chipSelect = chipSelect;
        this.hertz = hertz;
        Wiring wiring = machine.wiring;
        connected = wiring.bus() == BusKind.SPI
                && machine.hasSerialDevice()
                && wiring.spiBus() == bus
                && wiring.spiChipSelect() == chipSelect;
    }

    @Override
    void send(byte[] bytes, int offset, int length) {
        machine.counters.spiCalls++;
        machine.counters.spiBytes += length;
        Examiner examiner = machine.panel.probe().examiner();
        long start = examiner.now();
        if (connected) {
            SerialInterface serial = machine.harness.serial();
            long byteNanos = 8_000_000_000L / hertz;
            serial.select(hertz);
            for (int i = 0; i < length; i++) {
                examiner.moveTo(start + (i + 1) * byteNanos);
                serial.take(bytes[offset + i] & 0xFF, machine.harness.pins());
            }
            serial.deselect();
        }
        examiner.moveTo(start + nanosOf(8L * length));
    }

    @Override
    public String toString() {
        return "/dev/spidev" + bus + "." + chipSelect;
    }
}
