package org.lcm4j.internal;

import org.lcm4j.api.board.Board;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.linux.LinuxBoard;
import org.lcm4j.pi4j.Pi4jBoard;

/** Where a display gets its board, and what becomes of that when it closes. */
public interface BoardSource {
    /** Acquires a board for a display, whose wiring only a simulator needs to be told. */
    Board acquireFor(Wiring wiring);

    default void release(Board board) {
        board.close();
    }

    /** Returns a source whose board is its owner's to close. */
    static BoardSource borrowed(Board lent) {
        return new BoardSource() {
            @Override
            public Board acquireFor(Wiring wiring) {
                return lent;
            }

            @Override
            public void release(Board board) {}
        };
    }

    /** Returns Pi4J where it can serve, and the kernel's devices anywhere else. */
    static BoardSource automatic() {
        return wiring -> Pi4jBoard.isSupported() ? Pi4jBoard.open() : LinuxBoard.open();
    }
}
