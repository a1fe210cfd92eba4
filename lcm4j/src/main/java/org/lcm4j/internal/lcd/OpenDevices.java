package org.lcm4j.internal.lcd;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.bus.Bus;
import org.lcm4j.api.bus.Buses;
import org.lcm4j.api.wiring.BusKind;
import org.lcm4j.internal.BoardSource;
import org.lcm4j.internal.PinCheck;
import org.lcm4j.internal.claim.ProgramClaim;
import org.lcm4j.internal.claim.RuntimePaths;
import org.lcm4j.sim.Simulator;

/** The board and the bus of an open display. Each is its own to close, or borrowed. */
final class OpenDevices {
    final Board board;
    final SharedLines lines;
    private final OpenOptions options;
    private final BoardSource source;
    private final Runnable release;
    private @Nullable Bus ownBus;

    OpenDevices(OpenOptions options) {
        this.options = options;
        source = options.bus.isPresent() && !options.isBoardBorrowed
                ? BoardSource.borrowed(new PinlessBoard(options.bus.get().clock()))
                : options.board;
        release = needsClaim(options) ? ProgramClaim.take(RuntimePaths.standard(), options.wiring) : () -> {};
        try {
            board = source.acquireFor(options.wiring);
        } catch (RuntimeException e) {
            release.run();
            throw e;
        }
        lines = new SharedLines(hasLines() ? board : new PinlessBoard(board.clock()), options.wiring);
    }

    /** The kernel gives a GPIO line to one process only, but lets any number write to an I2C or SPI device. */
    private static boolean needsClaim(OpenOptions options) {
        boolean isShareable = options.wiring.bus() == BusKind.I2C || options.wiring.usesSpiDevice();
        return isShareable && options.bus.isEmpty() && options.isOnKernelDevices && !options.isClaimed;
    }

    private boolean hasLines() {
        return options.bus.isEmpty() && options.wiring.backpack().isEmpty();
    }

    /** Returns the user's bus, or opens the wiring's. No pin moves if the pins clash. */
    Bus openBus() {
        if (options.bus.isPresent()) {
            return options.bus.get();
        }
        refuse(options.pins());
        ownBus = Buses.open(hasLines() ? lines.asBoard() : board, options.wiring, options.module);
        return ownBus;
    }

    /** Refuses pins that cannot be used together on this board. Over a user's bus, the wiring's pins mean nothing. */
    void refuse(PinCheck pins) {
        if (options.bus.isEmpty()) {
            pins.refuseDoubleUse();
            if (board.isRaspberryPi()) {
                pins.refuseClashes();
            }
        }
    }

    List<String> cautions() {
        // A simulator has no UART or 1-Wire in the way, but settings that are tried on it are meant for a real board.
        boolean isInTest = board instanceof Simulator && !options.isFromSettings;
        return board.isRaspberryPi() && options.bus.isEmpty() && !isInTest
                ? options.pins().cautions()
                : List.of();
    }

    void close() {
        try {
            if (ownBus != null) {
                ownBus.close();
            }
        } finally {
            release.run();
            lines.whenUnused(() -> source.release(board));
        }
    }
}
