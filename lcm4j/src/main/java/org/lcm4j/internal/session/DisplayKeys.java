package org.lcm4j.internal.session;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcm4j.internal.Steps;
import org.lcm4j.internal.WarningRelay;
import org.lcm4j.internal.keys.KeyHub;
import org.lcm4j.internal.layers.Compositor;
import org.lcm4j.internal.layers.Overlay;
import org.lcm4j.internal.lcd.OpenOptions;
import org.lcm4j.keys.KeyEvent;
import org.lcm4j.sim.LiveView;
import org.lcm4j.sim.Simulator;
import org.lcm4j.sim.internal.terminal.Tty;

/** Opens a display's keys when they are first asked for, and shows a simulator that the settings made in the terminal. */
final class DisplayKeys {
    private final LocalSession session;
    private volatile @Nullable KeyHub hub;
    private volatile long owner = Overlay.NONE;
    private @Nullable LiveView view;
    private boolean closed;

    DisplayKeys(LocalSession session) {
        this.session = session;
    }

    /** A pipe gets the glass only once keys are asked for, since a program's own output may be going there. */
    synchronized void start() {
        if (!session.driver().options.isBoardBorrowed
                && session.board() instanceof Simulator simulator
                && Tty.isScreen()) {
            view = LiveView.of(simulator);
        }
    }

    synchronized KeyHub hub() {
        if (closed) {
            throw new IllegalStateException("the display is closed");
        }
        KeyHub keys = hub;
        if (keys == null) {
            keys = new KeyHub(
                    session.board().clock(),
                    new WarningRelay(session.driver().options.warnings),
                    pins -> session.driver().hardware.boardForKeys(pins));
            keys.routeBy(event -> owner == Overlay.NONE || event.kind() != KeyEvent.Kind.PRESS
                    ? owner
                    : session.withLayers(Compositor::takeKey));
            try {
                openSources(keys);
            } catch (RuntimeException e) {
                throw Steps.after(e, keys::close);
            }
            hub = keys;
        }
        return keys;
    }

    synchronized void openSources() {
        Optional.ofNullable(hub).ifPresent(this::openSources);
    }

    private void openSources(KeyHub keys) {
        OpenOptions options = session.driver().options;
        keys.open(options.keys);
        if (options.hasBackpackKeys()) {
            keys.poll(session.driver().hardware::pressedKeys);
        }
        if (session.board() instanceof Simulator simulator) {
            keys.add(() -> simulator.onKey(keys::down, keys::up));
            if (!options.isBoardBorrowed) {
                view = view == null ? LiveView.of(simulator) : view;
                keys.terminal();
            }
        }
    }

    void closeSources() {
        Optional.ofNullable(hub).ifPresent(KeyHub::closeSources);
    }

    void giveTo(long layer) {
        owner = layer;
    }

    void layerEnded(long overlay) {
        Optional.ofNullable(hub).ifPresent(keys -> keys.layerEnded(overlay));
    }

    /** Returns the keys, if they are open, with their listeners and without their sources. They are the caller's to close. */
    synchronized Optional<KeyHub> giveUp() {
        closeSources();
        Optional<KeyHub> keys = Optional.ofNullable(hub);
        hub = null;
        closed = true;
        return keys;
    }

    /** Keeps the view from drawing over what is printed next. */
    synchronized void keepView() {
        if (view != null) {
            view.keep();
        }
    }

    void close() {
        giveUp().ifPresent(KeyHub::close);
    }

    synchronized void closeView() {
        if (view != null) {
            view.close();
        }
    }
}
