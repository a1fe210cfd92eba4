package org.lcm4j.api.board;

import org.lcm4j.api.HardwareException;

/** A device on an SPI or I2C bus, which is only written to. */
public interface Port extends AutoCloseable {
    /** Sends the bytes, and returns once they are on the wire. Anything less is a {@link HardwareException}. */
    void write(byte[] bytes, int offset, int length);

    @Override
    void close();
}
