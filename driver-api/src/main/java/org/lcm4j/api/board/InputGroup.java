package org.lcm4j.api.board;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntConsumer;
import org.lcm4j.api.internal.Checks;

/** Several inputs watched as one, for a board that watches each line by itself. */
final class InputGroup implements Input {
    private final List<Input> lines = new CopyOnWriteArrayList<>();
    private final IntConsumer onLevels;
    private volatile boolean watching;

    InputGroup(Board board, List<Pin> pins, Pull pull, IntConsumer onLevels) {
        this.onLevels = onLevels;
        Checks.range("the number of inputs in a group", pins.size(), 1, Integer.SIZE);
        try {
            pins.forEach(pin -> lines.add(board.input(pin, pull, this::report)));
            watching = true;
            report();
        } catch (RuntimeException | Error e) {
            close();
            throw e;
        }
    }

    private synchronized void report() {
        if (watching) {
            int levels = 0;
            for (int i = 0; i < lines.size(); i++) {
                levels |= lines.get(i).isHigh() ? 1 << i : 0;
            }
            onLevels.accept(levels);
        }
    }

    @Override
    public boolean isHigh() {
        return lines.get(0).isHigh();
    }

    @Override
    public void close() {
        watching = false;
        lines.forEach(Input::close);
    }
}
