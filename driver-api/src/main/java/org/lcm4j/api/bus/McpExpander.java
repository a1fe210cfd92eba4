package org.lcm4j.api.bus;

import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Port;
import org.lcm4j.api.wiring.Backpack;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/**
 * An MCP23008, or an MCP23017 with BANK set, which is two of them with port B's registers 0x10 higher. With SEQOP set
 * the register pointer stands still, so the port that has E takes a stream of bytes as a PCF8574 does.
 */
final class McpExpander extends I2cExpander {
    private static final int IODIR = 0x00;
    private static final int IPOL = 0x01;
    private static final int IOCON = 0x05;
    private static final int GPPU = 0x06;
    private static final int GPIO = 0x09;
    private static final int IOCON_WITHOUT_BANK = 0x0A;
    private static final int BANK = 0x80;
    private static final int SEQOP = 0x20;
    private static final int UNKNOWN = -1;

    private final int ports;
    private final int strobePort;
    private final int outputs;
    private final int keys;
    private int otherPortLevels = UNKNOWN;
    private boolean directionsOwed;
    private boolean bankSet;

    McpExpander(Port port, long byteNanos, Wiring wiring) {
        super(port, byteNanos, (byte) (GPIO + 0x10 * strobePort(wiring)));
        Backpack backpack = wiring.backpack().orElseThrow();
        ports = backpack.chip() == Backpack.Chip.MCP23017 ? 2 : 1;
        strobePort = strobePort(wiring);
        outputs = wiring.pins().keySet().stream()
                        .mapToInt(signal -> ExpanderBus.mask(wiring, signal))
                        .sum()
                | backpack.colourBits().stream().mapToInt(bit -> 1 << bit).sum();
        keys = backpack.keyBits().values().stream().mapToInt(bit -> 1 << bit).sum();
    }

    private static int strobePort(Wiring wiring) {
        return ExpanderBus.mask(wiring, Signal.E) > 0xFF ? 1 : 0;
    }

    @Override
    public void configure() {
        if (ports == 2) {
            // This clears BANK if it is set, and otherwise only turns port B's interrupts off.
            write(0, IOCON, 0);
            bankSet = true;
            write(0, IOCON_WITHOUT_BANK, BANK | SEQOP);
        } else {
            write(0, IOCON, SEQOP);
        }
        otherPortLevels = UNKNOWN;
        directionsOwed = true;
    }

    @Override
    public void set(int levels) {
        int other = byteOf(levels & outputs, 1 - strobePort);
        if (ports == 2 && other != otherPortLevels) {
            super.flush();
            otherPortLevels = UNKNOWN;
            write(1 - strobePort, GPIO, other);
            otherPortLevels = other;
        }
        super.set(byteOf(levels, strobePort));
    }

    /** Pins become outputs only after their levels are set, so none drives a stale level, or against the module. */
    @Override
    void flush() {
        boolean owed = directionsOwed;
        directionsOwed = false;
        super.flush();
        for (int i = 0; owed && i < ports; i++) {
            if (byteOf(keys, i) != 0) {
                write(i, IPOL, 0);
                write(i, GPPU, byteOf(keys, i));
            }
            write(i, IODIR, byteOf(~outputs, i));
        }
    }

    @Override
    int pressedKeys() {
        int pressed = keys == 0 ? 0 : ~read(GPIO) & keys;
        // A chip that has lost its supply has other registers at these addresses, which would read as every key down.
        return pressed != 0 && read(IOCON) == (BANK | SEQOP) ? pressed : 0;
    }

    @Override
    public void close() {
        try (port) {
            if (bankSet) {
                bankSet = false;
                write(0, IOCON, 0);
            }
        } catch (HardwareException e) {
            // BANK is cleared only for the sake of other programs, which assume it. A chip that is gone needs nothing.
        }
    }

    private void write(int portIndex, int register, int value) {
        port.write(new byte[] {(byte) (register + 0x10 * portIndex), (byte) value}, 0, 2);
    }

    private int read(int register) {
        byte[] bytes = {(byte) register};
        port.write(bytes, 0, 1);
        port.read(bytes, 0, 1);
        return bytes[0] & 0xFF;
    }

    private static int byteOf(int bits, int portIndex) {
        return bits >> (Byte.SIZE * portIndex) & 0xFF;
    }
}
