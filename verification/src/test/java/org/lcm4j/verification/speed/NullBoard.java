package org.lcm4j.verification.speed;

import java.util.List;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.Input;
import org.lcm4j.api.board.Lines;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.board.Port;
import org.lcm4j.api.board.Pull;
import org.lcm4j.api.board.Pwm;
import org.lcm4j.api.board.PwmChannel;

/** A board on the real clock whose lines and SPI device take everything at once, so that only the driver is timed. */
final class NullBoard implements Board, Lines, Port {
    @Override
    public Lines lines(List<Pin> pins, int levels) {
        return this;
    }

    @Override
    public Port spi(int bus, int chipSelect, int hertz) {
        return this;
    }

    @Override
    public void write(int mask, int levels) {}

    @Override
    public void write(byte[] bytes, int offset, int length) {}

    @Override
    public void close() {}

    @Override
    public void makeInputs(int mask) {
        throw unused();
    }

    @Override
    public void makeOutputs(int mask, int levels) {
        throw unused();
    }

    @Override
    public int read(int mask) {
        throw unused();
    }

    @Override
    public Input input(Pin pin, Pull pull, Runnable onEdge) {
        throw unused();
    }

    @Override
    public Port i2c(int bus, int address) {
        throw unused();
    }

    @Override
    public Pwm pwm(PwmChannel channel) {
        throw unused();
    }

    private static UnsupportedOperationException unused() {
        return new UnsupportedOperationException("the benchmarks only write to lines and SPI");
    }
}
