package org.lcm4j.internal.keys;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.board.Input;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.Pull;

/** A button's line. A change counts once the line has been still for 20 ms; only until then is it polled. */
public final class DebouncedLine implements AutoCloseable {
    private static final long STILL_NANOS = 20_000_000;
    private static final Duration LOOK_EVERY = Duration.ofMillis(5);

    private final Clock clock;
    private final boolean pressedHigh;
    private final Runnable onPress;
    private final Runnable onRelease;
    private @Nullable Input input;
    private Clock.@Nullable Repetition settling;
    private long lastEdge;
    private volatile boolean pressed;

    /** The button works against the pull. The listeners run under this line's lock, so they may only queue work. */
    public DebouncedLine(Clock clock, Pull pull, Runnable onPress, Runnable onRelease) {
        this.clock = clock;
        this.pressedHigh = pull == Pull.DOWN;
        this.onPress = onPress;
        this.onRelease = onRelease;
    }

    /** Claims the line, and starts to watch it. */
    public void watch(Board board, Pin pin) {
        Input line = board.input(pin, pressedHigh ? Pull.DOWN : Pull.UP, this::edge);
        try {
            synchronized (this) {
                pressed = line.isHigh() == pressedHigh;
                input = line;
            }
        } catch (RuntimeException e) {
            line.close();
            throw e;
        }
    }

    public boolean isPressed() {
        return pressed;
    }

    private synchronized void edge() {
        lastEdge = clock.nanos();
        if (settling == null && input != null) {
            settling = clock.every(LOOK_EVERY, this::look);
        }
    }

    private synchronized void look() {
        if (input == null || settling == null || clock.nanos() - lastEdge < STILL_NANOS) {
            return;
        }
        settling.cancel();
        settling = null;
        if ((input.isHigh() == pressedHigh) != pressed) {
            pressed = !pressed;
            (pressed ? onPress : onRelease).run();
        }
    }

    @Override
    public void close() {
        Input line;
        synchronized (this) {
            line = input;
            input = null;
            if (settling != null) {
                settling.cancel();
            }
        }
        if (line != null) {
            line.close();
        }
    }
}
