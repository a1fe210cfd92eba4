package org.lcm4j.api.internal.bus;

/** Carries bytes to and from a controller's two registers, and keeps the timing between them. Not thread-safe. */
public interface Bus extends AutoCloseable {
    /** Sends bytes to one register, as a single transfer where the bus has such a thing. */
    void write(Register register, byte[] bytes, int offset, int length);

    /** Returns whether this bus, as wired, can read. */
    boolean canRead();

    /** Reads one byte; an {@link IllegalStateException} unless {@link #canRead}. */
    int read(Register register);

    /** Gives back lines and devices with their levels unchanged. */
    @Override
    void close();
}
