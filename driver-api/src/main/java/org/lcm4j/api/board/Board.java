package org.lcm4j.api.board;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import org.lcm4j.api.HardwareException;

/**
 * A computer with pins. Buses and drivers are built on these few operations alone, so they run the same on every board
 * and in the simulator.
 *
 * <p>Whatever fails here, or in a handle that it returns, throws a {@link HardwareException} that names the device and
 * the remedy, and leaves nothing half open. Handles are not thread-safe, and may be closed twice.
 */
public interface Board extends AutoCloseable {
    /** Returns the time by which this board's buses wait and its displays look after themselves. */
    default Clock clock() {
        return Clock.system();
    }

    /**
     * Claims up to 32 lines as outputs. Bit i of every mask stands for {@code pins.get(i)}.
     *
     * @param levels what each line drives from the first moment, with no glitch before it
     */
    Lines lines(List<Pin> pins, int levels);

    /** Claims a line as an input, and calls {@code onEdge} on a thread of the board's after each change of level. */
    Input input(Pin pin, Pull pull, Runnable onEdge);

    /**
     * Claims lines as inputs that are watched together, as the two of a knob are. The listener gets their levels, bit i
     * for {@code pins.get(i)}: once before this returns, and then after each edge, one call at a time. The default reads
     * the levels when {@link #input} reports an edge; a board that queues edges overrides it, and so loses none.
     *
     * @return a handle for them all, whose {@code isHigh} tells of the first
     */
    default Input inputs(List<Pin> pins, Pull pull, IntConsumer onLevels) {
        return new InputGroup(this, List.copyOf(pins), Objects.requireNonNull(pull), Objects.requireNonNull(onLevels));
    }

    /**
     * Opens {@code /dev/spidev<bus>.<chipSelect>} or its like, in mode 0, with 8-bit words, highest bit first.
     */
    Port spi(int bus, int chipSelect, int hertz);

    /** Opens the device with this 7-bit address on {@code /dev/i2c-<bus>} or its like. */
    Port i2c(int bus, int address);

    /** Returns the clock of an I2C bus, if the board knows it. */
    default OptionalInt i2cHertz(int bus) {
        return OptionalInt.empty();
    }

    /** Returns whether plain pin numbers are the BCM numbers of a Raspberry Pi's header. It moves no pin. */
    default boolean isRaspberryPi() {
        return false;
    }

    /** Opens a PWM channel, and leaves its output exactly as it finds it. */
    Pwm pwm(PwmChannel channel);

    /** Closes every handle that is still open. No output changes its level by this. */
    @Override
    void close();
}
