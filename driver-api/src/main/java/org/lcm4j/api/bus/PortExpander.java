package org.lcm4j.api.bus;

/** A chip whose outputs are a character module's lines, such as a shift register. See {@link Buses#over}. */
@FunctionalInterface
public interface PortExpander extends AutoCloseable {
    /** Changes all outputs together, and returns once they have changed. Bit 0 is the wiring's pin 0. */
    void set(int levels);

    /** Sets up the chip's registers, if it has any, from any state. Called before each start and repair. */
    default void configure() {}

    /** Gives the chip back with its outputs unchanged. Called when the bus is closed. */
    @Override
    default void close() {}
}
