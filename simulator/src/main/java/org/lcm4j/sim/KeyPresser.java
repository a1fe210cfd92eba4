package org.lcm4j.sim;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.lcm4j.api.board.Pin;

/** Works buttons and knobs as a person would, and lets the time pass in which a program notices. */
final class KeyPresser {
    /** How long a click lasts, and the pause after it: longer than any debouncing. */
    static final Duration CLICK = Duration.ofMillis(50);

    private final BoardModel board;
    private final ModuleWires wires;
    private final List<Consumer<String>> onDown = new CopyOnWriteArrayList<>();
    private final List<Consumer<String>> onUp = new CopyOnWriteArrayList<>();

    KeyPresser(BoardModel board, ModuleWires wires) {
        this.board = board;
        this.wires = wires;
    }

    Runnable listen(Consumer<String> down, Consumer<String> up) {
        Objects.requireNonNull(up, "up");
        onDown.add(Objects.requireNonNull(down, "down"));
        onUp.add(up);
        return () -> {
            onDown.remove(down);
            onUp.remove(up);
        };
    }

    void hold(Pin pin, Duration time) {
        Objects.requireNonNull(pin, "pin");
        hold(() -> board.setPressed(pin, true), time, () -> board.setPressed(pin, false));
    }

    void hold(String key, Duration time) {
        Objects.requireNonNull(key, "key");
        hold(() -> move(key, onDown), time, () -> move(key, onUp));
    }

    void turn(Pin a, Pin b, int detents) {
        List<Pin> contacts = detents < 0 ? List.of(b, a) : List.of(a, b);
        for (long edge = 0; edge < 4 * Math.abs((long) detents); edge++) {
            board.setPressed(contacts.get((int) (edge % 2)), edge % 4 < 2);
            board.advance(Duration.ofMillis(1));
        }
        board.advance(CLICK);
    }

    void turn(int detents) {
        for (long left = Math.abs((long) detents); left > 0; left--) {
            hold(detents > 0 ? "clockwise" : "anticlockwise", Duration.ZERO);
        }
    }

    private void hold(Runnable down, Duration time, Runnable up) {
        BoardModel.nanosOf(time);
        down.run();
        try {
            board.advance(time);
        } finally {
            up.run();
        }
        board.advance(CLICK);
    }

    private void move(String key, List<Consumer<String>> listeners) {
        synchronized (board) {
            if (wires.toggleKey(key)) {
                return;
            }
        }

        listeners.forEach(listener -> listener.accept(key));
    }
}
