package org.lcm4j.api.bus;

import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.Port;
import org.lcm4j.api.wiring.Wiring;

/**
 * 4-line SPI on the board's SPI device, with A0 on a line. It never waits: A0 is sampled with a byte's last bit, so the
 * seven bits before cover tSAS, and the second half of that bit tSAH.
 */
final class SpiBus extends LineBus {
    private static final int UNKNOWN = -1;

    private final Port port;
    private final BusCost cost;
    private int selected;

    SpiBus(Board board, Wiring wiring) {
        super(board, wiring);
        cost = BusCost.ofSpi(wiring.spiHertz());
        try {
            port = board.spi(wiring.spiBus(), wiring.spiChipSelect(), wiring.spiHertz());
        } catch (RuntimeException | Error e) {
            lines.close();
            throw e;
        }
    }

    @Override
    void send(int a0Level, byte[] bytes, int offset, int length) {
        if (a0Level != selected) {
            selected = UNKNOWN;
            lines.write(a0, a0Level);
            selected = a0Level;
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
