package org.lcm4j.api.internal.bus.graphic;

import org.lcm4j.api.internal.bus.Register;
import org.lcm4j.api.wiring.Signal;

/** 4-line SPI in mode 3 on any lines. */
final class BitBangedSpiBus extends LineBus {
    private static final BusCost COST = new BusCost(16 * BusCost.GPIO_CALL_NANOS, 2 * BusCost.GPIO_CALL_NANOS);

    private final BusTiming.Serial timing;
    private final int halfPeriod;
    private final int select;
    private final int clock;
    private final int data;
    private boolean interrupted;

    BitBangedSpiBus(SignalLines lines, BusTiming timing, int hertz) {
        super(lines);
        this.timing = timing.serial();
        this.halfPeriod = (int) Math.ceil(Math.max(this.timing.period(), 1e9 / hertz) / 2);
        this.select = lines.mask(Signal.CS);
        this.clock = lines.mask(Signal.SCL);
        this.data = lines.mask(Signal.SI);
    }

    @Override
    public void write(Register register, byte[] bytes, int offset, int length) {
        if (interrupted) {
            // Raising /CS drops the bits of a half-sent byte.
            deselect();
            lines.write(clock, clock, halfPeriod);
        }
        interrupted = true;
        lines.write(select | lines.mask(Signal.A0), a0Level(register), timing.setup());
        for (int i = offset; i < offset + length; i++) {
            for (int bit = 7; bit >= 0; bit--) {
                lines.write(clock | data, (bytes[i] >> bit & 1) == 0 ? 0 : data, halfPeriod);
                lines.write(clock, clock, halfPeriod);
            }
        }
        deselect();
        interrupted = false;
    }

    private void deselect() {
        lines.keepStill(Math.max(timing.hold(), halfPeriod));
        lines.write(select, select, timing.hold());
    }

    @Override
    public BusCost cost() {
        return COST;
    }
}
