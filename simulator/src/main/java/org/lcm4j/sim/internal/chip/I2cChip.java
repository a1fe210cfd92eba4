package org.lcm4j.sim.internal.chip;

import java.util.ArrayList;
import java.util.List;

/** A chip at one I2C address. It takes each byte at the moment when it acknowledges it. */
public abstract class I2cChip {
    public final List<ChipRegister> registers = new ArrayList<>();
    final Monitor monitor;
    public final int address;

    I2cChip(int address, Monitor monitor) {
        this.address = address;
        this.monitor = monitor;
    }

    /** Takes the byte at this index of a transfer. */
    public abstract void write(int index, int value);

    /** Gives the next byte of a read. A chip that cannot be read leaves the bus high. */
    public int read() {
        monitor.undefined("SDA", "the chip at 0x" + Monitor.hex(address) + " cannot be read, and may hang the bus");
        return 0xFF;
    }

    /** Puts the registers into effect. */
    public void apply() {}

    /** Returns to the state after power-up. */
    public void reset() {
        registers.forEach(ChipRegister::reset);
        apply();
    }

    final ChipRegister register(String name, int initial) {
        ChipRegister register = new ChipRegister(name, 8, initial);
        registers.add(register);
        return register;
    }

    /** A controller's own interface. A control byte says whether commands or data follow, and whether one byte or a run. */
    public static final class BuiltIn extends I2cChip {
        private final ControllerModel controller;
        private boolean expectsControl;
        private int control;

        public BuiltIn(int address, ControllerModel controller, Monitor monitor) {
            super(address, monitor);
            this.controller = controller;
        }

        @Override
        public void write(int index, int value) {
            if (index == 0 || expectsControl) {
                control = value;
                expectsControl = false;
                return;
            }
            expectsControl = (control & 0x80) != 0;
            if (!monitor.losesStrobe()) {
                controller.write((control & 0x40) != 0, value);
                monitor.changed();
            }
            monitor.strobeEnded();
        }
    }
}
