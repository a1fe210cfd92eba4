package org.lcm4j.internal.menu;

import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.board.Clock;
import org.lcm4j.internal.MenuWords;
import org.lcm4j.internal.MissingCharacters;
import org.lcm4j.internal.Steps;
import org.lcm4j.internal.keys.KeyHub;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.layers.Overlay;
import org.lcm4j.internal.session.Change;
import org.lcm4j.internal.session.Session;
import org.lcm4j.keys.KeyEvent;

/**
 * A menu on a display, from its opening to its closing. Its layer brings it the keys, and ends it when its time is up.
 * Its methods may be called only from the keys' own queue ({@link KeyHub#inTurn}), so it needs no lock that could clash
 * with the display's.
 */
public final class MenuSession implements KeyHub.LayerListener {
    private static final Duration TICK = Duration.ofMillis(300);

    private final Session session;
    private final KeyHub keys;
    private final MenuNavigator navigator = new MenuNavigator();
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private final Overlay overlay = Overlay.at(Overlay.Level.MENU);
    private final MissingCharacters missing;
    private final MenuWords words;
    private final Duration timeout;
    private volatile Runnable releaseKeys = () -> {};
    private final Clock.Repetition ticking;
    private @Nullable Drawing shown;
    private long lastKey;
    private boolean drawingIsDue;
    private boolean awaited;
    private volatile boolean open = true;

    /** Opens a menu, which closes by itself once no key has come for the time-out, unless that is zero. */
    public MenuSession(Session session, MenuEntry root, MenuWords words, Duration timeout) {
        this.words = words;
        this.session = session;
        this.keys = session.keys();
        this.timeout = timeout;
        missing = session.missingCharacters(session::warn);
        navigator.goTo(List.of(root));
        lastKey = keys.clock().nanos();
        ticking = keys.every(TICK, this::tick);
        releaseKeys = keys.onLayer(overlay.id(), this);
    }

    /** Lets the person choose an item, and returns its index, or nothing after escape. Any other thread may call it. */
    public static OptionalInt choose(Session session, String title, List<String> items, Runnable onceShown)
            throws InterruptedException {
        AtomicInteger chosen = new AtomicInteger(-1);
        MenuControl list = new MenuControl.Submenu(IntStream.range(0, items.size())
                .mapToObj(i -> PlainEntry.leaving(items.get(i), "", () -> chosen.set(i)))
                .toList());
        MenuSession menu = new MenuSession(
                session,
                new PlainEntry(title, () -> list),
                MenuWords.of(session.shape().locale()),
                Duration.ZERO);
        menu.awaited = true;
        menu.keys.inTurn(menu::draw);
        menu.keys.inTurn(onceShown);
        try {
            menu.ended.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
        } finally {
            menu.keys.inTurn(menu::close);
        }
        return chosen.get() < 0 ? OptionalInt.empty() : OptionalInt.of(chosen.get());
    }

    /** Any thread may ask. */
    public boolean isOpen() {
        return open && !keys.isClosed();
    }

    @Override
    public void key(KeyEvent event) {
        lastKey = keys.clock().nanos();
        navigator.key(event);
        // Even the same picture is sent again, which answers the key and starts the time again.
        shown = null;
        redraw();
    }

    @Override
    public void ended() {
        open = false;
        ticking.cancel();
        releaseKeys.run();
        ended.complete(true);
    }

    private void tick() {
        navigator.tick();
        draw();
    }

    /** Draws after the keys that wait, so that a fast knob is not held back by a slow bus. */
    public void redraw() {
        if (!navigator.isOpen()) {
            close();
        } else if (!drawingIsDue) {
            drawingIsDue = true;
            keys.inTurn(this::draw);
        }
    }

    public void draw() {
        drawingIsDue = false;
        Drawing next = navigator.draw(session.shape(), words, missing::add);
        Duration left = timeout.minusNanos(keys.clock().nanos() - lastKey);
        if (!isOpen() || next.equals(shown) || (!timeout.isZero() && left.compareTo(Duration.ZERO) <= 0)) {
            return;
        }
        shown = next;
        try {
            session.change(new Change.ShowOver(timeout.isZero() ? overlay : overlay.lasting(left), next));
            missing.warnOf(next);
        } catch (RuntimeException e) {
            // Whoever waits for a choice reports it.
            if (!awaited) {
                throw e;
            }
            ended.completeExceptionally(e);
        }
    }

    public void close() {
        if (isOpen()) {
            open = false;
            Steps.runAll(() -> session.change(new Change.Remove(overlay.id())), this::ended);
        }
    }
}
