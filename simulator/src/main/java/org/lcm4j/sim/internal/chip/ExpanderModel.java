package org.lcm4j.sim.internal.chip;

import java.util.List;

/** A port expander. Port A is bits 0 to 7 of its pins, and port B bits 8 to 15. */
public abstract class ExpanderModel extends I2cChip {
    /** What its pins are wired to. */
    public interface Load {
        /** Drives the pins in {@code outputs} to their levels, and lets the others go. */
        void driveBits(int outputs, int levels);

        /** Returns the levels at the pins, given those that the expander pulls up. */
        int senseBits(int pulledUp);
    }

    final Load load;

    ExpanderModel(int address, Monitor monitor, Load load) {
        super(address, monitor);
        this.load = load;
    }

    /** The PCF8574, which pulls a pin low firmly and high only weakly. All pins are high after power-up. */
    public static final class Pcf8574 extends ExpanderModel {
        private final ChipRegister port = register("expander-port", 0xFF);

        public Pcf8574(int address, Monitor monitor, Load load) {
            super(address, monitor, load);
        }

        @Override
        public void write(int index, int value) {
            port.load(value);
            apply();
        }

        @Override
        public int read() {
            return load.senseBits(port.value()) & port.value();
        }

        @Override
        public void apply() {
            load.driveBits(~port.value() & 0xFF, 0);
        }
    }

    /** The MCP23008 with one port, or the MCP23017 with two. All pins are inputs after power-up. */
    public static final class Mcp230xx extends ExpanderModel {
        // In the order of their addresses. GPIO is no register of its own: it writes OLAT and reads the pins.
        private static final List<String> NAMES = List.of(
                "iodir", "ipol", "gpinten", "defval", "intcon", "iocon", "gppu", "intf", "intcap", "gpio", "olat");
        private static final int IODIR = 0;
        private static final int IPOL = 1;
        private static final int IOCON = 5;
        private static final int GPPU = 6;
        private static final int GPIO = 9;
        private static final int OLAT = 10;
        private static final int BANK = 0x80;
        private static final int SEQOP = 0x20;

        private final ChipRegister[][] ports;
        private final ChipRegister iocon = register("expander-iocon", 0);
        private int pointer;

        public Mcp230xx(int address, int portCount, Monitor monitor, Load load) {
            super(address, monitor, load);
            ports = new ChipRegister[portCount][NAMES.size()];
            for (int port = 0; port < portCount; port++) {
                for (int at = OLAT; at >= 0; at--) {
                    String name = "expander-" + NAMES.get(at) + (portCount == 1 ? "" : "ab".substring(port, port + 1));
                    ports[port][at] = at == IOCON
                            ? iocon
                            : at == GPIO ? ports[port][OLAT] : register(name, at == IODIR ? 0xFF : 0);
                }
            }
        }

        @Override
        public void write(int index, int value) {
            if (index == 0) {
                pointer = value;
                return;
            }
            if (pointsAtRegister()) {
                ports[pointedPort()][pointedRegister()].load(value);
                apply();
            }
            advance();
        }

        @Override
        public int read() {
            int value = pointsAtRegister() ? ports[pointedPort()][pointedRegister()].value() : 0;
            if (pointsAtRegister() && pointedRegister() == GPIO) {
                int inputs = bothPorts(IODIR);
                int pins = ((load.senseBits(bothPorts(GPPU)) ^ bothPorts(IPOL)) & inputs) | (bothPorts(OLAT) & ~inputs);
                value = pins >> (8 * pointedPort()) & 0xFF;
            }
            advance();
            return value;
        }

        @Override
        public void apply() {
            load.driveBits(~bothPorts(IODIR) & ((1 << (8 * ports.length)) - 1), bothPorts(OLAT));
        }

        private int bothPorts(int register) {
            return ports[0][register].value() | (ports.length == 2 ? ports[1][register].value() << 8 : 0);
        }

        /** With BANK 0, each register of port A is followed by that of port B. With BANK 1, port B starts at 10. */
        private boolean isPaired() {
            return ports.length == 2 && (iocon.value() & BANK) == 0;
        }

        private int pointedPort() {
            return isPaired() ? pointer & 1 : pointer >> 4;
        }

        private int pointedRegister() {
            return isPaired() ? pointer >> 1 : pointer & 0x0F;
        }

        private boolean pointsAtRegister() {
            return pointedPort() < ports.length && pointedRegister() <= OLAT;
        }

        private void advance() {
            if ((iocon.value() & SEQOP) != 0) {
                pointer ^= isPaired() ? 1 : 0;
            } else if (isPaired()) {
                pointer = (pointer + 1) % (2 * NAMES.size());
            } else {
                pointer = pointedRegister() < OLAT ? pointer + 1 : ((pointedPort() + 1) % ports.length) << 4;
            }
        }
    }
}
