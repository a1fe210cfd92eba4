package org.lcm4j.internal.lcd;

import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.Pin;
import org.lcm4j.internal.PinCheck;
import org.lcm4j.internal.WarningRelay;
import org.lcm4j.internal.keys.KeyHub;
import org.lcm4j.keys.Keys;
import org.lcm4j.sim.LiveView;
import org.lcm4j.sim.Simulator;
import org.lcm4j.sim.internal.terminal.Tty;

/** Opens a display's keys when they are first asked for, and shows a simulator that the settings made in the terminal. */
final class DisplayKeys {
    private final OpenOptions options;
    private final OpenDevices devices;
    private final Board board;
    private final Supplier<Set<String>> plate;
    private @Nullable KeyHub hub;
    private @Nullable LiveView view;
    private boolean closed;

    DisplayKeys(OpenOptions options, OpenDevices devices, Supplier<Set<String>> plate) {
        this.options = options;
        this.devices = devices;
        this.board = devices.board;
        this.plate = plate;
    }

    /** A pipe gets the glass only once keys are asked for, since a program's own output may be going there. */
    synchronized void start() {
        if (!options.isBoardBorrowed && board instanceof Simulator simulator && Tty.isScreen()) {
            view = LiveView.of(simulator);
        }
    }

    synchronized Keys keys() {
        if (closed) {
            throw new IllegalStateException("the display is closed");
        }
        if (hub == null) {
            KeyHub opened = new KeyHub(board.clock(), new WarningRelay(options.warnings), this::boardFor);
            try {
                openSources(opened);
            } catch (RuntimeException e) {
                opened.close();
                throw e;
            }
            hub = opened;
        }
        return hub;
    }

    private void openSources(KeyHub keys) {
        keys.open(options.keys);
        if (options.bus.isEmpty()
                && options.wiring
                        .backpack()
                        .filter(backpack -> !backpack.keyBits().isEmpty())
                        .isPresent()) {
            keys.poll(plate);
        }
        if (board instanceof Simulator simulator) {
            keys.add(() -> simulator.onKey(keys::down, keys::up));
            if (!options.isBoardBorrowed) {
                view = view == null ? LiveView.of(simulator) : view;
                keys.terminal();
            }
        }
    }

    private Board boardFor(Map<String, Pin> pins) {
        devices.refuse(PinCheck.of(options.wiring).with(pins));
        return board;
    }

    /** Keeps the view from drawing over what is printed next. */
    synchronized void keepView() {
        if (view != null) {
            view.keep();
        }
    }

    synchronized void close() {
        closed = true;
        if (hub != null) {
            hub.close();
        }
    }

    synchronized void closeView() {
        if (view != null) {
            view.close();
        }
    }
}
