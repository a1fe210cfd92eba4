package org.lcm4j.internal.keys;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.Pull;
import org.lcm4j.internal.layers.Overlay;
import org.lcm4j.keys.Key;
import org.lcm4j.keys.KeyEvent;
import org.lcm4j.keys.KeyEvent.Kind;
import org.lcm4j.keys.Keys;

/** Joins the sources of a display's keys into one stream, and hands that to its menus, its server and the application. */
public final class KeyHub implements Keys {
    // Longer than a contact bounces, so no change is seen twice.
    private static final Duration PLATE_PERIOD = Duration.ofMillis(30);

    private static final Duration USUAL_LONG_PRESS = Duration.ofSeconds(1);

    private final Clock clock;
    private final Consumer<String> warnings;
    private final Function<Map<String, Pin>, Board> boardFor;
    private final HeldKeys held;
    // Two queues, so that an application's slow action holds up no menu.
    private final TaskQueue routing;
    private final TaskQueue actions;
    private final List<Consumer<KeyEvent>> watchers = new CopyOnWriteArrayList<>();
    private final List<Consumer<KeyEvent>> listeners = new CopyOnWriteArrayList<>();
    private final Map<Long, LayerListener> layers = new ConcurrentHashMap<>();
    private final Map<Key, Long> layerAtPress = new HashMap<>();
    private final Set<Clock.Repetition> timers = ConcurrentHashMap.newKeySet();
    private volatile ToLongFunction<KeyEvent> layerWithKeys = event -> Overlay.NONE;
    private final Set<Key> heldLong = new HashSet<>();
    private final Set<Key> withAction = ConcurrentHashMap.newKeySet();
    private final Set<Key> withLongPress = ConcurrentHashMap.newKeySet();
    private final Map<Pin, String> pinsInUse = new HashMap<>();
    private final List<Runnable> closers = new CopyOnWriteArrayList<>();
    private volatile Optional<Runnable> menuOpener = Optional.empty();
    private volatile Duration longPress = USUAL_LONG_PRESS;
    private volatile boolean closed;

    /**
     * Makes one with no source yet.
     *
     * @param boardFor is given pins by their use, refuses those of the display, and returns the board that has them
     */
    public KeyHub(Clock clock, Consumer<String> warnings, Function<Map<String, Pin>, Board> boardFor) {
        this.clock = clock;
        this.warnings = warnings;
        this.boardFor = boardFor;
        routing = new TaskQueue(clock);
        actions = new TaskQueue(clock);
        held = new HeldKeys(clock, () -> longPress, this::post);
    }

    /** Whoever has opened a menu's layer. Like the other listeners, it must not block. */
    public interface LayerListener {
        void key(KeyEvent event);

        /** Hears that the layer has gone without being removed. */
        default void ended() {}
    }

    public Clock clock() {
        return clock;
    }

    /** Adds an event to the stream. It never waits. */
    public void post(KeyEvent event) {
        inTurn(() -> route(event));
    }

    /** Runs a task on the thread that listeners are called on, after the events that wait. */
    public void inTurn(Runnable task) {
        routing.add(() -> {
            try {
                task.run();
            } catch (IllegalStateException e) {
                // The display may close under a menu that is being drawn.
                if (!closed) {
                    throw e;
                }
            }
        });
    }

    /** Repeats a task {@link #inTurn}, until it is cancelled or the keys are closed. */
    public synchronized Clock.Repetition every(Duration period, Runnable task) {
        if (closed) {
            return () -> {};
        }
        Clock.Repetition timer = clock.every(period, () -> inTurn(task));
        timers.add(timer);
        return () -> {
            timer.cancel();
            timers.remove(timer);
        };
    }

    /** Adds a listener to all events, and returns what removes it. Like the next, it must not block. */
    public Runnable watch(Consumer<KeyEvent> listener) {
        watchers.add(listener);
        return () -> watchers.remove(listener);
    }

    /** Adds a listener to the events that no menu takes, and returns what removes it. */
    public Runnable listen(Consumer<KeyEvent> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    /** Names who gets the keys while a layer has them, and returns what forgets that. */
    public Runnable onLayer(long overlay, LayerListener listener) {
        layers.put(overlay, listener);
        if (closed) {
            listener.ended();
        }
        return () -> layers.remove(overlay);
    }

    /** Names what tells, for each event, the layer that has the keys. */
    public void routeBy(ToLongFunction<KeyEvent> layer) {
        layerWithKeys = layer;
    }

    public void layerEnded(long overlay) {
        inTurn(() -> Optional.ofNullable(layers.remove(overlay)).ifPresent(LayerListener::ended));
    }

    /** Adds an event whose layer a server has already decided. */
    public void post(KeyEvent event, long overlay) {
        inTurn(() -> deliver(event, overlay));
    }

    public boolean isClosed() {
        return closed;
    }

    /** Names what the menu key opens, and enter too, unless that has an action. The first call counts. */
    public synchronized void openMenuWith(Runnable opener) {
        menuOpener = menuOpener.or(() -> Optional.of(opener));
    }

    private void route(KeyEvent event) {
        long layer = layerWithKeys.applyAsLong(event);
        if (event.kind() == Kind.PRESS) {
            layerAtPress.put(event.key(), layer);
        }
        watchers.forEach(watcher -> watcher.accept(event));
        // The key that closed a menu must not go on to act on what was beneath it, nor the other way round.
        if (Long.valueOf(layer).equals(layerAtPress.get(event.key()))) {
            deliver(event, layer);
        }
    }

    private void deliver(KeyEvent event, long layer) {
        if (event.kind() == Kind.PRESS) {
            heldLong.remove(event.key());
        } else if (event.kind() == Kind.LONG_PRESS) {
            heldLong.add(event.key());
        }
        if (layer != Overlay.NONE) {
            Optional.ofNullable(layers.get(layer)).ifPresent(listener -> listener.key(event));
            return;
        }
        listeners.forEach(listener -> listener.accept(event));
        if (opensMenu(event)) {
            menuOpener.ifPresent(Runnable::run);
        }
    }

    private boolean opensMenu(KeyEvent event) {
        Key key = event.key();
        return isPlainPress(event) && (key.equals(Key.MENU) || (key.equals(Key.ENTER) && !withAction.contains(key)));
    }

    /** A key that has a long press is known to be pressed briefly only at its release. */
    private boolean isPlainPress(KeyEvent event) {
        return withLongPress.contains(event.key())
                ? event.kind() == Kind.RELEASE && !heldLong.contains(event.key())
                : event.isStroke();
    }

    @Override
    public Keys onEvent(Consumer<KeyEvent> listener) {
        Objects.requireNonNull(listener);
        listen(event -> queue(event, () -> listener.accept(event)));
        return this;
    }

    @Override
    public Keys on(Key key, Runnable action) {
        Objects.requireNonNull(action);
        withAction.add(key);
        listen(event -> {
            if (event.key().equals(key) && isPlainPress(event)) {
                queue(event, action);
            }
        });
        return this;
    }

    @Override
    public Keys onLongPress(Key key, Runnable action) {
        Objects.requireNonNull(action);
        KeyEvent wanted = new KeyEvent(key, Kind.LONG_PRESS);
        withLongPress.add(key);
        listen(event -> {
            if (event.equals(wanted)) {
                queue(event, action);
            }
        });
        return this;
    }

    // Repeats that piled up behind a slow action would go on long after the key was let go.
    private void queue(KeyEvent event, Runnable action) {
        if (event.kind() != Kind.REPEAT || !actions.isBehind()) {
            actions.add(action);
        }
    }

    @Override
    public Keys press(Key key) {
        held.click(key);
        return this;
    }

    /** Opens the keys that settings name. */
    public void open(KeyWiring wiring) {
        longPress = wiring.longPress().orElse(USUAL_LONG_PRESS);
        wiring.buttons().forEach((key, wire) -> button(key, wire.pin(), wire.pull()));
        if (!wiring.encoder().isEmpty()) {
            knob(wiring.encoder().get(0), wiring.encoder().get(1), wiring.encoderSteps());
        }
        wiring.inputs().forEach(this::input);
    }

    @Override
    public Keys longPressAfter(Duration time) {
        longPress = KeyWiring.checkedHold(time);
        return this;
    }

    @Override
    public Keys button(Key key, Pin pin, Pull pull) {
        if (Objects.requireNonNull(pull) != Pull.UP && pull != Pull.DOWN) {
            throw new IllegalArgumentException("a button works against a pull up or down");
        }
        return claim(Map.of("button " + key.name(), pin), board -> {
            DebouncedLine line = new DebouncedLine(clock, pull, () -> held.down(key), () -> held.up(key));
            line.watch(board, pin);
            return line::close;
        });
    }

    @Override
    public Keys knob(Pin a, Pin b, int steps) {
        Knob knob = new Knob(steps, held::click);
        return claim(KeyWiring.pinsOfKnob(List.of(a, b)), board -> board.inputs(List.of(a, b), Pull.UP, knob)::close);
    }

    private Keys claim(Map<String, Pin> pins, Function<Board, Runnable> source) {
        // Outside this lock, since it may take the display's, under which the keys are closed.
        Board board = boardFor.apply(pins);
        return add(() -> {
            Map<Pin, String> uses = new HashMap<>(pinsInUse);
            pins.forEach((use, pin) -> {
                String other = uses.put(pin, use);
                if (other != null) {
                    throw new IllegalArgumentException(
                            other + " and " + use + " both need pin " + pin + "; give each a pin of its own");
                }
            });
            Runnable closer = source.apply(board);
            pinsInUse.putAll(uses);
            return closer;
        });
    }

    @Override
    public Keys input(Path device) {
        return add(() -> InputDevice.watch(device, new HeldKeys(clock, () -> longPress, this::post), warnings));
    }

    /** Polls keys that cannot tell of a change, as the RGB plate's: {@code pressed} gives the names of those held. */
    public void poll(Supplier<Set<String>> pressed) {
        Set<String> before = new HashSet<>();
        add(() -> clock.every(PLATE_PERIOD, () -> {
            Set<String> now = pressed.get();
            before.stream().filter(name -> !now.contains(name)).forEach(this::up);
            before.retainAll(now);
            now.stream().filter(before::add).forEach(this::down);
        })::cancel);
    }

    public void down(String name) {
        held.down(Key.named(name));
    }

    public void up(String name) {
        held.up(Key.named(name));
    }

    /** Takes keys from standard input. */
    public void terminal() {
        terminal(() -> {});
    }

    /** Takes keys from standard input, and runs something {@link #inTurn} once that has ended. */
    public void terminal(Runnable atEnd) {
        add(() -> TerminalKeys.watch(held::click, () -> inTurn(atEnd)));
    }

    /** Starts something that lasts as long as the keys do. The supplier returns what ends it. */
    public synchronized Keys add(Supplier<Runnable> source) {
        if (closed) {
            throw new IllegalStateException("the display is closed");
        }
        closers.add(source.get());
        return this;
    }

    /** Gives back every line and device. It waits for no action, so it may be called under the display's lock. */
    public synchronized void close() {
        closed = true;
        routing.close();
        actions.close();
        timers.forEach(Clock.Repetition::cancel);
        closeSources();
        layers.values().forEach(LayerListener::ended);
    }

    /** Gives back every line and device, and keeps the listeners for other sources. */
    public synchronized void closeSources() {
        pinsInUse.clear();
        closers.forEach(Runnable::run);
        closers.clear();
        held.releaseAll();
    }
}
