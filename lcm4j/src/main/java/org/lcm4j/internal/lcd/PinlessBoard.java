package org.lcm4j.internal.lcd;

import java.util.List;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.board.Input;
import org.lcm4j.api.board.Lines;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.Port;
import org.lcm4j.api.board.Pull;
import org.lcm4j.api.board.Pwm;
import org.lcm4j.api.board.PwmChannel;

/** The board of a display that was opened over a bus alone. It has the bus's clock, and no device. */
class PinlessBoard implements Board {
    private final Clock clock;

    PinlessBoard(Clock clock) {
        this.clock = clock;
    }

    @Override
    public Clock clock() {
        return clock;
    }

    @Override
    public Lines lines(List<Pin> pins, int levels) {
        throw missing();
    }

    @Override
    public Input input(Pin pin, Pull pull, Runnable onEdge) {
        throw missing();
    }

    @Override
    public Port spi(int bus, int chipSelect, int hertz) {
        throw missing();
    }

    @Override
    public Port i2c(int bus, int address) {
        throw missing();
    }

    @Override
    public Pwm pwm(PwmChannel channel) {
        throw missing();
    }

    @Override
    public void close() {}

    private static HardwareException missing() {
        return new HardwareException("a display over a bus of your own has no pins and no PWM; give the builder a board"
                + " with on(board), or a backlight with backlight(output)");
    }
}
