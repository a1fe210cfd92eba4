package org.lcm4j.api.internal.bus.graphic;

import org.jspecify.annotations.Nullable;
import org.lcm4j.api.board.Port;
import org.lcm4j.api.internal.bus.Register;
import org.lcm4j.api.wiring.Signal;

/**
 * 4-line SPI on the board's SPI device, with A0 on a line. It never waits: A0 is sampled with a byte's last bit, so the
 * seven bits before cover its set-up, and the second half of that bit its hold.
 */
final class SpiBus extends LineBus {
    private final Port port;
    private final BusCost cost;
    private @Nullable Register selected = Register.COMMAND;

    SpiBus(SignalLines lines, Port port, int hertz) {
        super(lines);
        this.port = port;
        this.cost = new BusCost((int) (8_000_000_000L / hertz), BusCost.SPI_CALL_NANOS + BusCost.GPIO_CALL_NANOS);
    }

    @Override
    public void write(Register register, byte[] bytes, int offset, int length) {
        if (register != selected) {
            selected = null;
            lines.writeAtOnce(lines.mask(Signal.A0), a0Level(register));
            selected = register;
        }
        port.write(bytes, offset, length);
    }

    @Override
    public BusCost cost() {
        return cost;
    }

    @Override
    public void close() {
        try (port) {
            super.close();
        }
    }
}
