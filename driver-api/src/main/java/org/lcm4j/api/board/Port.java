package org.lcm4j.api.board;

import java.util.Objects;
import org.lcm4j.api.HardwareException;

/** A device on an SPI or I2C bus. */
public interface Port extends AutoCloseable {
    /** Sends the bytes, and returns once they are on the wire. Anything less is a {@link HardwareException}. */
    void write(byte[] bytes, int offset, int length);

    /** Fills the bytes in one read of an I2C device. A port that cannot be read throws a {@link HardwareException}. */
    default void read(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        throw new HardwareException("this port cannot be read; use a board whose I2C ports can");
    }

    @Override
    void close();
}
