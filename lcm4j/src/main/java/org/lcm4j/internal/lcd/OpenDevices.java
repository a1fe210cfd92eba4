package org.lcm4j.internal.lcd;

import java.util.List;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.bus.Bus;
import org.lcm4j.api.bus.Buses;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.sim.Simulator;

/** The board and the bus of an open display. Each is its own to close, or borrowed. */
final class OpenDevices {
    final Board board;
    final Bus bus;
    final SharedLines lines;
    private final OpenOptions options;

    private OpenDevices(LcdModule module, OpenOptions options, Board board) {
        this.options = options;
        this.board = board;
        boolean hasLines =
                options.bus().isEmpty() && options.wiring().backpack().isEmpty();
        lines = new SharedLines(hasLines ? board : new PinlessBoard(board.clock()), options.wiring());
        if (options.bus().isPresent()) {
            bus = options.bus().get();
        } else {
            if (board.isRaspberryPi()) {
                options.pins().refuseClashes();
            }
            bus = Buses.open(hasLines ? lines.asBoard() : board, options.wiring(), module);
        }
    }

    /** Moves no pin if the pins clash. Any failure leaves nothing open. */
    static OpenDevices open(LcdModule module, OpenOptions options) {
        Board board = options.board().acquireFor(options.wiring());
        try {
            return new OpenDevices(module, options, board);
        } catch (RuntimeException | Error e) {
            undo(e, () -> options.board().release(board));
            throw e;
        }
    }

    /** Cleans up after a failure, which stays the one that is reported. */
    static void undo(Throwable failure, Runnable cleaning) {
        try {
            cleaning.run();
        } catch (RuntimeException | Error another) {
            if (!another.equals(failure)) {
                failure.addSuppressed(another);
            }
        }
    }

    List<String> cautions() {
        // A simulator has no UART or 1-Wire in the way, but settings that are tried on it are meant for a real board.
        boolean isInTest = board instanceof Simulator && !options.isFromSettings();
        return board.isRaspberryPi() && options.bus().isEmpty() && !isInTest
                ? options.pins().cautions()
                : List.of();
    }

    void close() {
        try {
            if (options.bus().isEmpty()) {
                bus.close();
            }
        } finally {
            lines.whenUnused(() -> options.board().release(board));
        }
    }
}
