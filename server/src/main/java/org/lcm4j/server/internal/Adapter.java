package org.lcm4j.server.internal;

import org.lcm4j.internal.shared.SharedDisplay;

/** A protocol through which a server offers its display. It binds its port when it is made, before any pin moves. */
public interface Adapter extends AutoCloseable {
    /** Starts to answer clients, on threads of its own. */
    void start(SharedDisplay display);

    /** Drops the clients. It is called whether or not the adapter was started. */
    @Override
    void close();
}
