package org.lcm4j;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.Pull;
import org.lcm4j.internal.Warnings;
import org.lcm4j.internal.keys.DebouncedLine;
import org.lcm4j.internal.keys.TaskQueue;

/**
 * A debounced push button on a GPIO line. A change counts once the line has been still for 20 ms, so bounce and short
 * spikes of noise never do. Thread-safe. For long presses and knobs, see {@link org.lcm4j.keys.Keys}.
 *
 * <pre>{@code
 * Button next = Button.toGround(lcd.board(), Pin.of(4)).onPress(() -> lcd.text("Next, please"));
 * }</pre>
 */
public final class Button implements AutoCloseable {
    private final List<Runnable> onPress = new CopyOnWriteArrayList<>();
    private final List<Runnable> onRelease = new CopyOnWriteArrayList<>();
    private final TaskQueue due;
    private final DebouncedLine line;

    private Button(Board board, Pin pin, Pull pull) {
        due = new TaskQueue(board.clock());
        line = new DebouncedLine(board.clock(), pull, () -> queue(onPress), () -> queue(onRelease));
        line.watch(board, Objects.requireNonNull(pin));
    }

    /** Watches a button between a pin and ground, with the board's pull-up. */
    public static Button toGround(Board board, Pin pin) {
        return new Button(board, pin, Pull.UP);
    }

    /** Watches a button between a pin and 3.3 V, with the board's pull-down. */
    public static Button toSupply(Board board, Pin pin) {
        return new Button(board, pin, Pull.DOWN);
    }

    /** Adds something to do at each press. Actions run one at a time, in order, on a thread of the board's. */
    public Button onPress(Runnable action) {
        onPress.add(Objects.requireNonNull(action));
        return this;
    }

    /** Adds something to do at each release. */
    public Button onRelease(Runnable action) {
        onRelease.add(Objects.requireNonNull(action));
        return this;
    }

    /** Returns whether it is held down. */
    public boolean isPressed() {
        return line.isPressed();
    }

    private void queue(List<Runnable> actions) {
        actions.forEach(action -> due.add(() -> Warnings.survive("a button's action", action)));
    }

    /** Stops watching and gives the line back. */
    @Override
    public void close() {
        due.close();
        line.close();
    }
}
