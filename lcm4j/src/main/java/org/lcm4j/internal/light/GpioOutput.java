package org.lcm4j.internal.light;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.Lines;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;

/** A switch on a GPIO line. The line is claimed only once its level is decided, so the light never blinks. */
public final class GpioOutput implements OwnedOutput {
    private final Board board;
    private final Wiring wiring;
    private @Nullable Lines line;

    public GpioOutput(Board board, Wiring wiring) {
        this.board = board;
        this.wiring = wiring;
    }

    @Override
    public void drive(double[] duties) {
        int level = (duties[0] > 0) == wiring.isBacklightActiveLow() ? 0 : 1;
        if (line == null) {
            line = board.lines(List.of(wiring.pin(Signal.BACKLIGHT).orElseThrow()), level);
        } else {
            line.write(1, level);
        }
    }

    @Override
    public boolean isDimmable() {
        return false;
    }

    @Override
    public void close() {
        if (line != null) {
            line.close();
        }
    }
}
