package org.lcm4j.api.internal.bus.graphic;

import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.Port;
import org.lcm4j.api.internal.bus.Bus;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/** A bus to a graphic controller, with the /RES line that goes with it. */
public interface GraphicBus extends Bus {
    /** Claims the wiring's lines at their idle levels, and its SPI device if it has one. */
    static GraphicBus open(Board board, Wiring wiring, BusTiming timing) {
        SignalLines lines = SignalLines.claim(board, wiring);
        try {
            if (wiring.bus() != BusKind.SPI) {
                return new ParallelBus(lines, wiring.bus(), timing);
            }
            if (lines.has(Signal.SCL)) {
                return new BitBangedSpiBus(lines, timing, wiring.spiHertz());
            }
            Port port = board.spi(wiring.spiBus(), wiring.spiChipSelect(), wiring.spiHertz());
            return new SpiBus(lines, port, wiring.spiHertz());
        } catch (RuntimeException e) {
            lines.close();
            throw e;
        }
    }

    /** Returns what traffic costs here, for choosing between ways to send a frame. */
    BusCost cost();

    /** Returns whether /RES is wired. */
    boolean canReset();

    /** Pulls /RES low. */
    void assertReset();

    /** Lets /RES go high. */
    void releaseReset();
}
