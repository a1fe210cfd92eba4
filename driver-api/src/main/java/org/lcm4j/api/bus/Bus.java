package org.lcm4j.api.bus;

import java.util.Objects;
import org.lcm4j.api.board.Clock;

/**
 * Carries bytes to a controller's two registers. Only {@link #write} is abstract, so a lambda is a bus:
 *
 * <pre>{@code
 * Bus bus = (register, bytes, offset, length) -> bridge.send(register == Register.DATA, bytes, offset, length);
 * }</pre>
 *
 * <p>A bus keeps the timing of its edges, and the driver waits for the controller to execute. A display calls its bus
 * from one thread at a time. Report a failure as a {@code HardwareException}; the display then repairs itself.
 */
@FunctionalInterface
public interface Bus extends AutoCloseable {
    /** Sends bytes to one register, and returns once the controller has them. The caller reuses the array. */
    void write(Register register, byte[] bytes, int offset, int length);

    /** Sends bytes so that the controller has at least {@code gapNanos} from taking one to taking any of the next. */
    default void writePaced(Register register, byte[] bytes, int offset, int length, long gapNanos) {
        Objects.requireNonNull(register, "register");
        Objects.checkFromIndexSize(offset, length, bytes.length);
        Clock clock = clock();
        for (int i = 0; i < length; i++) {
            if (i > 0) {
                clock.sleepUntil(clock.nanos() + gapNanos);
            }
            write(register, bytes, offset + i, 1);
        }
    }

    /** Returns whether a byte goes out as two nibbles, the high one first. Such a bus also has {@link #writeNibble}. */
    default boolean isFourBit() {
        return false;
    }

    /** Gives a single strobe with 0 to 15 on D4 to D7, which a character controller needs at its start. */
    default void writeNibble(Register register, int nibble) {
        Objects.requireNonNull(register, "register");
        throw new IllegalStateException("only a 4-bit bus sends single nibbles");
    }

    /** Returns whether this bus, as wired, can read. */
    default boolean canRead() {
        return false;
    }

    /** Reads one byte; an {@link IllegalStateException} unless {@link #canRead}. */
    default int read(Register register) {
        Objects.requireNonNull(register, "register");
        throw new IllegalStateException("this bus cannot read");
    }

    /** Returns whether a graphic controller's /RES is wired. If not, the driver resets it by command. */
    default boolean canReset() {
        return false;
    }

    /** Pulls /RES low, if it is wired. */
    default void assertReset() {}

    /** Lets /RES go high, if it is wired. */
    default void releaseReset() {}

    /** Brings a character module's lines to rest from any state. Called before each start and repair. */
    default void recover() {}

    /** Sends what follows to controller 0, as at first, or to controller 1 of a 40x4, whose strobe is E2. */
    default void selectController(int index) {
        if (index != 0) {
            throw new IllegalArgumentException("this bus has no controller " + index + "; a 40x4 needs one with E2");
        }
    }

    /** Returns what traffic costs, so that a graphic frame is sent the cheapest way. By default, as SPI at 4 MHz. */
    default BusCost cost() {
        return BusCost.ofSpi(4_000_000);
    }

    /** Returns the clock by which the driver waits. */
    default Clock clock() {
        return Clock.system();
    }

    /** Gives back lines and devices with their levels unchanged. */
    @Override
    default void close() {}
}
