package org.lcm4j.server;

import java.io.IOException;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.lcm4j.Lcd;
import org.lcm4j.api.internal.text.UserFiles;
import org.lcm4j.internal.claim.LockFiles;
import org.lcm4j.internal.claim.PollingWait;
import org.lcm4j.internal.claim.UnixSockets;
import org.lcm4j.internal.locate.DisplayClaim;
import org.lcm4j.internal.locate.DisplayLocator;
import org.lcm4j.internal.shared.SharedDisplay;
import org.lcm4j.server.internal.Adapter;
import org.lcm4j.server.internal.Closing;
import org.lcm4j.server.internal.SocketService;

/**
 * Offers an open display to other processes. It binds its sockets before it is given the display, so that a wrong or
 * busy address is found before any pin moves. Thread-safe.
 */
public final class Server implements AutoCloseable {
    private final DisplayClaim.Address address;
    private final Deque<AutoCloseable> parts = new ArrayDeque<>();
    private final ServerSocketChannel listener;
    private final LockFiles lock;

    private final List<Adapter> adapters = new ArrayList<>();
    private boolean started;

    private Server(DisplayClaim claim) {
        address = claim.address();
        lock = claim.lock();
        try {
            listener = UnixSockets.listen(address.socket());
        } catch (IOException e) {
            throw new IllegalArgumentException(
                    "cannot listen at " + UserFiles.name(address.socket()) + ": " + e.getMessage()
                            + "; give --socket a short path in a directory that you can write",
                    e);
        }
        address.paths().share(address.socket(), address.display());
        parts.push(listener);
        parts.push(() -> Files.deleteIfExists(address.socket()));
    }

    /**
     * Opens the Unix socket. Clients wait until the server is started.
     *
     * @param claim from {@link DisplayLocator#claimToServe}; it stays yours, to close after the server and the display
     * @throws IllegalArgumentException if the socket cannot be made
     */
    public static Server listen(DisplayClaim claim) {
        return new Server(claim);
    }

    /** Returns the path of the Unix socket. */
    public Path socket() {
        return address.socket();
    }

    /** Has the server start an adapter, and close it. Returns the adapter. */
    public synchronized <A extends Adapter> A add(A adapter) {
        parts.addLast(adapter);
        requireNew();
        adapters.add(adapter);
        return adapter;
    }

    private void requireNew() {
        if (started || parts.isEmpty()) {
            throw new IllegalStateException("the server has been started or closed already");
        }
    }

    /** Starts to answer clients, on threads of its own. The display stays yours, to close after the server. */
    public void start(Lcd lcd) {
        start(new SharedDisplay(lcd));
    }

    /** As {@link #start(Lcd)}, for a display that the caller has set up, and closes after the server. */
    public synchronized void start(SharedDisplay display) {
        requireNew();
        started = true;

        adapters.forEach(adapter -> adapter.start(display));
        SocketService service = new SocketService(listener, address.display(), display);
        parts.addLast(service);
        service.start();
        PollingWait wait = new PollingWait(null);

        // A command that asks whether there is a listener holds this lock for a moment.
        for (int tries = 0; !lock.tryTake(LockFiles.Role.LISTENER) && tries < 100; tries++) {
            wait.pause();
        }
        parts.push(() -> lock.release(LockFiles.Role.LISTENER));
    }

    /** Drops the clients, waits for calls that are under way, and removes the socket. The picture stays. */
    @Override
    public synchronized void close() {
        while (!parts.isEmpty()) {
            Closing.quietly(parts.pop());
        }
    }
}
