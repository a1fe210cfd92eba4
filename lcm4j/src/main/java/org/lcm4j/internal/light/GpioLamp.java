package org.lcm4j.internal.light;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.Lines;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.wiring.Wiring;

/** A switch on a GPIO line. The line is claimed only once its level is decided, so the light never blinks. */
public final class GpioLamp extends SwitchLamp {
    private final Board board;
    private final Pin pin;
    private final boolean activeLow;
    private @Nullable Lines line;

    public GpioLamp(Board board, Pin pin, Wiring wiring) {
        this.board = board;
        this.pin = pin;
        this.activeLow = wiring.isBacklightActiveLow();
    }

    @Override
    protected void turn(boolean on) {
        int level = on == activeLow ? 0 : 1;
        if (line == null) {
            line = board.lines(List.of(pin), level);
        } else {
            line.write(1, level);
        }
    }

    @Override
    public void close() {
        if (line != null) {
            line.close();
        }
    }
}
