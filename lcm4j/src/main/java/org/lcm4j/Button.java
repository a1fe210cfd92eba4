package org.lcm4j;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.board.Input;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.Pull;
import org.lcm4j.internal.Warnings;

/**
 * A debounced push button on a GPIO line. A change counts once the line has been still for 20 ms, so bounce and short
 * spikes of noise never do. Thread-safe.
 *
 * <pre>{@code
 * Button next = Button.toGround(lcd.board(), Pin.of(4)).onPress(() -> lcd.text("Next, please"));
 * }</pre>
 */
public final class Button implements AutoCloseable {
    private static final long STILL_NANOS = 20_000_000;
    private static final Duration LOOK_EVERY = Duration.ofMillis(5);

    private final Clock clock;
    private final boolean pressedHigh;
    private final List<Runnable> onPress = new CopyOnWriteArrayList<>();
    private final List<Runnable> onRelease = new CopyOnWriteArrayList<>();
    private final Queue<Runnable> due = new ArrayDeque<>();
    private final Object state = new Object();
    private @Nullable Input input;
    private Clock.@Nullable Repetition settling;
    private long lastEdge;
    private boolean delivering;
    private volatile boolean pressed;

    private Button(Clock clock, Pull pull) {
        this.clock = clock;
        this.pressedHigh = pull == Pull.DOWN;
    }

    /** Watches a button between a pin and ground, with the board's pull-up. */
    public static Button toGround(Board board, Pin pin) {
        return watch(board, pin, Pull.UP);
    }

    /** Watches a button between a pin and 3.3 V, with the board's pull-down. */
    public static Button toSupply(Board board, Pin pin) {
        return watch(board, pin, Pull.DOWN);
    }

    private static Button watch(Board board, Pin pin, Pull pull) {
        Button button = new Button(board.clock(), pull);
        Input input = board.input(pin, pull, button::edge);
        try {
            button.start(input);
        } catch (RuntimeException e) {
            input.close();
            throw e;
        }
        return button;
    }

    private void start(Input line) {
        synchronized (state) {
            pressed = line.isHigh() == pressedHigh;
            input = line;
        }
    }

    /** Adds something to do at each press. Actions run one at a time, in order, on a thread of the board's. */
    public Button onPress(Runnable action) {
        onPress.add(action);
        return this;
    }

    /** Adds something to do at each release. */
    public Button onRelease(Runnable action) {
        onRelease.add(action);
        return this;
    }

    /** Returns whether it is held down. */
    public boolean isPressed() {
        return pressed;
    }

    private void edge() {
        synchronized (state) {
            lastEdge = clock.nanos();
            if (settling == null && input != null) {
                settling = clock.every(LOOK_EVERY, this::look);
            }
        }
    }

    private void look() {
        synchronized (state) {
            if (input == null || settling == null || clock.nanos() - lastEdge < STILL_NANOS) {
                return;
            }
            settling.cancel();
            settling = null;
            if ((input.isHigh() == pressedHigh) == pressed) {
                return;
            }
            pressed = !pressed;
            due.addAll(pressed ? onPress : onRelease);
            if (delivering) {
                // The thread that is in a slow action will come to these, so none piles up behind it.
                return;
            }
            delivering = true;
        }
        deliver();
    }

    // Outside the state's lock, so that presses during a slow action are still seen.
    private void deliver() {
        try {
            for (Runnable action = nextDue(); action != null; action = nextDue()) {
                Warnings.survive("a button's action", action);
            }
        } catch (Error e) {
            synchronized (state) {
                delivering = false;
            }
            throw e;
        }
    }

    private @Nullable Runnable nextDue() {
        synchronized (state) {
            delivering = !due.isEmpty();
            return due.poll();
        }
    }

    /** Stops watching and gives the line back. */
    @Override
    public void close() {
        Input line;
        synchronized (state) {
            line = input;
            input = null;
            due.clear();
            if (settling != null) {
                settling.cancel();
            }
        }
        if (line != null) {
            line.close();
        }
    }
}
