package org.lcm4j.sim.internal.board;

import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.sim.internal.chip.Monitor.Count;
import org.lcm4j.sim.internal.chip.RuleChecker;

/** A PCF8574, whose port takes each byte as it is acknowledged. It pulls a pin low firmly, and high only weakly. */
final class Backpack extends SerialPort {
    private static final int PULSES_PER_BYTE = 9;

    private final int bus;
    private final int address;
    private final int[] pinsOnBit = new int[8];

    Backpack(BoardModel board, int bus, int address) {
        super(board, board.options.i2cHertz());
        this.bus = bus;
        this.address = address;
        for (int bit = 0; bit < pinsOnBit.length; bit++) {
            pinsOnBit[bit] = board.wires.pinsOn(Pin.of(bit));
        }
    }

    @Override
    void send(byte[] bytes, int offset, int length) {
        Wiring wiring = board.wiring;
        if (wiring.bus() != BusKind.I2C) {
            throw new HardwareException("nothing answers at " + this + ": the simulated module is on its "
                    + wiring.bus() + " bus; give the simulator the same wiring as the display");
        }
        if (wiring.i2cBus() != bus || wiring.i2cAddress() != address) {
            throw new HardwareException("nothing answers at " + this + "; check the wires, and find the address with"
                    + " 'i2cdetect -y " + bus + "' (backpacks are usually at 0x27 or 0x3f)");
        }
        board.monitor.count(Count.I2C_CALLS, 1);
        board.monitor.count(Count.I2C_BYTES, length);
        RuleChecker rules = board.monitor.rules();
        long byteNanos = nanosOf(PULSES_PER_BYTE);
        // The start condition and the address come first.
        rules.moveTo(rules.now() + nanosOf(1) + byteNanos);
        for (int i = 0; i < length; i++) {
            rules.moveTo(rules.now() + byteNanos);
            int all = 0;
            int low = 0;
            for (int bit = 0; bit < pinsOnBit.length; bit++) {
                all |= pinsOnBit[bit];
                low |= (bytes[offset + i] >> bit & 1) == 0 ? pinsOnBit[bit] : 0;
            }
            board.wires.drive(all, low, 0);
        }
        rules.moveTo(rules.now() + nanosOf(1));
    }

    @Override
    public String toString() {
        return "address 0x" + Integer.toHexString(address) + " on /dev/i2c-" + bus;
    }
}
