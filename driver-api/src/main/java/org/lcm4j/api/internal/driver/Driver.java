package org.lcm4j.api.internal.driver;

import org.lcm4j.api.HardwareException;
import org.lcm4j.api.Volts;
import org.lcm4j.api.bus.Register;

/**
 * What both controllers can do. Not thread-safe, and no call retries by itself.
 *
 * <p>A new driver has moved no pin and knows nothing of what the controller holds. Each call records what is wanted
 * before it touches the bus, so after a {@link HardwareException} a {@link #repair} completes it.
 */
public interface Driver extends AutoCloseable {
    /** Initialises the controller from any state, and shows a blank picture. */
    void powerUp();

    /** Sends every setting and the whole wanted picture again, with no visible flash. A display that is asleep stays asleep. */
    void repair();

    /** Blanks the glass and saves power. The RAM is kept, even by a new driver, and may still be written. */
    void sleep();

    /** Shows the RAM again. A driver that has drawn nothing yet leaves its contents alone. */
    void wake();

    /** Prepares the module for losing its supply. */
    void powerDown();

    /** Offsets the drive voltage. The offset has passed the driver's {@code check}. */
    void trim(Volts offset);

    /** Sends bytes as they are. Several calls may follow each other; any other then starts with a {@link #repair}. */
    void sendRaw(Register register, byte[] bytes);

    /** Returns whether the bus, as wired, can read. */
    boolean canRead();

    /** Waits for the controller to finish. The picture stays, and so does the bus, which is borrowed. */
    @Override
    default void close() {}
}
