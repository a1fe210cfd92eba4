package org.lcm4j.cli.serve.screens;

import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.lcm4j.graphics.widget.HomeScreen;
import org.lcm4j.internal.MissingCharacters;
import org.lcm4j.internal.keys.KeyHub;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.layers.Overlay;
import org.lcm4j.internal.session.Change;
import org.lcm4j.internal.session.DisplayShape;
import org.lcm4j.internal.session.LocalSession;
import org.lcm4j.keys.Key;
import org.lcm4j.keys.KeyEvent;

/** Puts the screen whose turn it is on a layer of the display. It has no thread and no clock, and is given its ticks. */
public final class ScreenStage {
    public static final long TICK_NANOS = 125_000_000;

    private static final Map<Key, Integer> TURNS =
            Map.of(Key.DOWN, 1, Key.RIGHT, 1, Key.CLOCKWISE, 1, Key.UP, -1, Key.LEFT, -1, Key.ANTICLOCKWISE, -1);

    /** What LCDproc adds: a menu that lies over the screens, and a claim on the keys. */
    public interface Guest {
        default boolean hasMenuOpen() {
            return false;
        }

        default Drawing drawMenu(DisplayShape shape, IntConsumer missing) {
            return shape.blank();
        }

        /** Returns whether the key was taken. */
        default boolean takes(KeyEvent event) {
            return false;
        }
    }

    public final ScreenRotation rotation = new ScreenRotation();

    private final LocalSession session;
    private final MissingCharacters missing;
    private final KeyHub.LayerListener menuKeys;
    private Guest guest = new Guest() {};
    private Change.@Nullable ShowOver shown;
    private Runnable releaseKeys = () -> {};
    private long now;
    private long due = RotatingScreen.NEVER;

    /** While a menu is open it takes all keys, and {@code onKey} must then bring each to {@link #key} on this thread. */
    public ScreenStage(LocalSession session, Consumer<KeyEvent> onKey) {
        this.session = session;
        missing = session.missingCharacters(session::warn);
        menuKeys = onKey::accept;
    }

    public void host(Guest other) {
        guest = other;
    }

    public long now() {
        return now;
    }

    /** Asks for a frame at the next tick. However often that is, the glass gets at most one a tick. */
    public void redraw() {
        due = Math.min(due, now + 1);
    }

    /** Returns the tick at which {@link #advanceTo} next has work to do, or {@link RotatingScreen#NEVER}. */
    public long due() {
        return due;
    }

    public void advanceTo(long tick) {
        now = tick;
        rotation.advanceTo(tick);
        if (tick >= due) {
            drawNow();
        }
    }

    void drawNow() {
        long topMenu = session.topMenu();
        rotation.covered = guest.hasMenuOpen()
                || (topMenu != Overlay.NONE
                        && (shown == null || topMenu != shown.overlay().id()));
        rotation.choose();
        due = RotatingScreen.NEVER;
        drawAgainAfter(rotation.ticksUntilChange());
        RotatingScreen screen = rotation.current();
        if (guest.hasMenuOpen()) {
            showMenu();
        } else if (screen == null) {
            replaceLayer(null);
        } else {
            RotatingScreen.ScreenFrame frame = screen.draw();
            drawAgainAfter(frame.ticks());
            Overlay layer = layerAt(
                    screen.priority.isAbove(Priority.FOREGROUND) ? Overlay.Level.URGENT_SCREEN : Overlay.Level.SCREEN);
            Change.ShowOver next = new Change.ShowOver(frame.isLit() ? layer : layer.dark(), frame.drawing());
            if (!next.equals(shown)) {
                replaceLayer(next);
            }
        }
    }

    private void drawAgainAfter(long ticks) {
        due = ticks == RotatingScreen.NEVER ? due : Math.min(due, now + Math.max(1, ticks));
    }

    /** Takes a key that no other menu has taken. A menu or a turn shows at once, so that the keys feel quick. */
    public void key(KeyEvent event) {
        boolean isTaken = guest.takes(event);
        redraw();
        if (guest.hasMenuOpen()) {
            showMenu();
        } else if (!isTaken && event.kind() == KeyEvent.Kind.PRESS && TURNS.containsKey(event.key())) {
            turn(() -> rotation.step(TURNS.getOrDefault(event.key(), 0)));
        }
    }

    /** Turns to another screen, and shows it even if the picture has only just been drawn. */
    void turn(Runnable turning) {
        if (rotation.current() != null) {
            turning.run();
            drawNow();
            session.withLayers(layers -> layers.uncoverScreens());
        }
    }

    private void showMenu() {
        Drawing menu = guest.drawMenu(session.shape(), missing::add);
        replaceLayer(new Change.ShowOver(layerAt(Overlay.Level.MENU), menu));
    }

    private Overlay layerAt(Overlay.Level level) {
        return shown != null && shown.overlay().level() == level
                ? new Overlay(shown.overlay().id(), level, Duration.ZERO, false)
                : Overlay.at(level);
    }

    /** The old layer goes last, so that what lies beneath it never shows between the two. */
    private void replaceLayer(Change.@Nullable ShowOver next) {
        Change.ShowOver old = shown;
        shown = next;
        boolean isOldGone = old != null
                && (next == null || old.overlay().id() != next.overlay().id());
        if (isOldGone) {
            releaseKeys.run();
        }
        try {
            if (next != null) {
                releaseKeys = session.keys().onLayer(next.overlay().id(), menuKeys);
                session.change(next);
                missing.warnOf(next.drawing());
            }
        } finally {
            if (old != null && isOldGone) {
                session.change(new Change.Remove(old.overlay().id()));
            }
        }
    }

    /** Returns a home screen for this display, and notes the characters that its font lacks. */
    Drawing drawn(HomeScreen home) {
        return session.shape().drawn(home, missing::add);
    }
}
