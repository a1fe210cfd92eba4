package org.lcm4j.api.bus;

import org.lcm4j.api.board.Board;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/** 4-line SPI in mode 0 on any lines. */
final class BitBangedSpiBus extends LineBus {
    private static final BusCost COST = new BusCost(16 * BusCost.GPIO_CALL_NANOS, 2 * BusCost.GPIO_CALL_NANOS);

    private final BusTiming timing;
    private final int halfPeriod;
    private final int select = mask(Signal.CS);
    private final int scl = mask(Signal.SCL);
    private final int si = mask(Signal.SI);
    private boolean interrupted;

    BitBangedSpiBus(Board board, Wiring wiring, BusTiming timing) {
        super(board, wiring);
        this.timing = timing;
        this.halfPeriod = (int) Math.ceil(Math.max(timing.clockPeriod(), 1e9 / wiring.spiHertz()) / 2);
    }

    @Override
    void send(int a0Level, byte[] bytes, int offset, int length) {
        if (interrupted) {
            // Raising /CS drops the bits of a half-sent byte.
            deselect();
        }
        interrupted = true;
        change(select | a0, a0Level, timing.selectSetUp());
        for (int i = offset; i < offset + length; i++) {
            for (int bit = 7; bit >= 0; bit--) {
                change(scl | si, (bytes[i] >> bit & 1) == 0 ? 0 : si, halfPeriod);
                change(scl, scl, halfPeriod);
            }
        }
        deselect();
        interrupted = false;
    }

    private void deselect() {
        keepStill(Math.max(timing.selectHold(), halfPeriod));
        change(select | scl, select, timing.selectHold());
    }

    @Override
    public BusCost cost() {
        return COST;
    }
}
