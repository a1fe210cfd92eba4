package org.lcm4j.api.internal.bus.graphic;

import org.jspecify.annotations.Nullable;
import org.lcm4j.api.board.Port;
import org.lcm4j.api.internal.bus.Register;
import org.lcm4j.api.wiring.Signal;

/** 4-line SPI on the board's SPI device, with A0 on a line. */
final class SpiBus extends LineBus {
    private final Port port;
    private final BusTiming.Serial timing;
    private final BusCost cost;
    private @Nullable Register selected = Register.COMMAND;

    SpiBus(SignalLines lines, Port port, BusTiming timing, int hertz) {
        super(lines);
        this.port = port;
        this.timing = timing.serial();
        this.cost = new BusCost((int) (8_000_000_000L / hertz), BusCost.SPI_CALL_NANOS + BusCost.GPIO_CALL_NANOS);
    }

    @Override
    public void write(Register register, byte[] bytes, int offset, int length) {
        if (register != selected) {
            selected = null;
            lines.write(lines.mask(Signal.A0), a0Level(register), timing.setup());
            selected = register;
            lines.settle();
        }
        port.write(bytes, offset, length);
        lines.keepStill(timing.hold());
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
