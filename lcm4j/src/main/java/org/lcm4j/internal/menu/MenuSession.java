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
import org.lcm4j.internal.keys.KeyHub;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.layers.Layer;
import org.lcm4j.internal.layers.LayerLevel;
import org.lcm4j.internal.layers.Layers;
import org.lcm4j.keys.KeyEvent;

/**
 * A menu on a display, from its opening to its closing: it has the top layer and the keys. Its methods may be called
 * only from the keys' own queue ({@link KeyHub#inTurn}), so it needs no lock that could clash with the display's.
 */
public final class MenuSession {
    private static final Duration TICK = Duration.ofMillis(300);

    private final Layers layers;
    private final KeyHub keys;
    private final MenuNavigator navigator = new MenuNavigator();
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private final Duration timeout;
    private final Layer layer;
    private final Runnable releaseKeys;
    private final Clock.Repetition ticking;
    private @Nullable Drawing shown;
    private long lastKey;
    private boolean drawingIsDue;
    private boolean awaited;
    private volatile boolean open = true;

    /** Opens a menu, which closes by itself once no key has come for the time-out, unless that is zero. */
    public MenuSession(Layers layers, KeyHub keys, MenuEntry root, Duration timeout) {
        this.layers = layers;
        this.keys = keys;
        this.timeout = timeout;
        navigator.goTo(List.of(root));
        layer = layers.open(LayerLevel.MENU);
        lastKey = keys.clock().nanos();
        releaseKeys = keys.capture(this::key);
        ticking = keys.every(TICK, this::tick);
        redraw();
    }

    /** Lets the person choose an item, and returns its index, or nothing after escape. Any other thread may call it. */
    public static OptionalInt choose(Layers layers, KeyHub keys, String title, List<String> items)
            throws InterruptedException {
        AtomicInteger chosen = new AtomicInteger(-1);
        MenuControl list = new MenuControl.Submenu(IntStream.range(0, items.size())
                .mapToObj(i -> PlainEntry.leaving(items.get(i), "", () -> chosen.set(i)))
                .toList());
        CompletableFuture<MenuSession> session = CompletableFuture.supplyAsync(
                () -> new MenuSession(layers, keys, new PlainEntry(title, () -> list), Duration.ZERO).awaited(),
                keys::inTurn);
        CompletableFuture<Boolean> done = session.thenCompose(opened -> opened.ended);
        keys.onClose(() -> done.complete(true));
        try {
            done.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
        } finally {
            if (!session.isCompletedExceptionally()) {
                keys.inTurn(() -> session.join().close());
            }
        }
        return chosen.get() < 0 ? OptionalInt.empty() : OptionalInt.of(chosen.get());
    }

    private MenuSession awaited() {
        awaited = true;
        return this;
    }

    /** Any thread may ask. */
    public boolean isOpen() {
        return open;
    }

    private void key(KeyEvent event) {
        lastKey = keys.clock().nanos();
        navigator.key(event);
        redraw();
    }

    private void tick() {
        navigator.tick();
        if (!timeout.isZero() && keys.clock().nanos() - lastKey >= timeout.toNanos()) {
            close();
        }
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

    private void draw() {
        drawingIsDue = false;
        Drawing next = navigator.drawOn(layers.blank());
        if (isOpen() && !next.equals(shown)) {
            shown = next;
            try {
                layer.show(next);
            } catch (RuntimeException e) {
                // Whoever waits for a choice reports it.
                ended.completeExceptionally(e);
                if (!awaited) {
                    throw e;
                }
            }
        }
    }

    public void close() {
        if (isOpen()) {
            open = false;
            navigator.goTo(List.of());
            ticking.cancel();
            releaseKeys.run();
            try {
                layer.close();
            } finally {
                ended.complete(true);
            }
        }
    }
}
