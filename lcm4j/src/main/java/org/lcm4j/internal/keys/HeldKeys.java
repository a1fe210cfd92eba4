package org.lcm4j.internal.keys;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.lcm4j.api.board.Clock;
import org.lcm4j.keys.Key;
import org.lcm4j.keys.KeyEvent;
import org.lcm4j.keys.KeyEvent.Kind;

/** Turns one source's keys going down and up into events, with repeats and long presses. Thread-safe. */
final class HeldKeys {
    private static final Duration TICK = Duration.ofMillis(100);
    private static final int FIRST_REPEAT_TICK = 5;
    private static final Set<String> REPEATING = Set.of("up", "down", "left", "right", "volume-up", "volume-down");

    private final Clock clock;
    private final Consumer<KeyEvent> events;
    private final Map<Key, Hold> held = new HashMap<>();

    private final Supplier<Duration> longPress;

    HeldKeys(Clock clock, Supplier<Duration> longPress, Consumer<KeyEvent> events) {
        this.longPress = longPress;
        this.clock = clock;
        this.events = events;
    }

    synchronized void down(Key key) {
        up(key);
        held.put(key, new Hold(key));
        events.accept(new KeyEvent(key, Kind.PRESS));
    }

    synchronized void up(Key key) {
        Hold hold = held.remove(key);
        if (hold != null) {
            hold.timer.cancel();
            events.accept(new KeyEvent(key, Kind.RELEASE));
        }
    }

    synchronized void click(Key key) {
        events.accept(new KeyEvent(key, Kind.PRESS));
        events.accept(new KeyEvent(key, Kind.RELEASE));
    }

    synchronized void releaseAll() {
        List.copyOf(held.keySet()).forEach(this::up);
    }

    private synchronized void tick(Hold hold) {
        if (!hold.equals(held.get(hold.key))) {
            return;
        }
        boolean repeats = REPEATING.contains(hold.key.name());
        if (++hold.ticks >= FIRST_REPEAT_TICK && repeats) {
            events.accept(new KeyEvent(hold.key, Kind.REPEAT));
        }
        if (hold.ticks == hold.longPressTick) {
            events.accept(new KeyEvent(hold.key, Kind.LONG_PRESS));
            if (!repeats) {
                hold.timer.cancel();
            }
        }
    }

    private final class Hold {
        final Key key;
        final Clock.Repetition timer;
        final long longPressTick = Math.round((double) longPress.get().toMillis() / TICK.toMillis());
        long ticks;

        Hold(Key key) {
            this.key = key;
            this.timer = clock.every(TICK, () -> tick(this));
        }
    }
}
