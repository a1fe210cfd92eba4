package org.lcm4j.cli.serve;

import java.io.Closeable;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.HardwareException;
import org.lcm4j.cli.serve.net.Closing;
import org.lcm4j.internal.socket.LineChannel;
import org.lcm4j.internal.socket.Wire;

/** The server's end of the socket: a thread for each client, asleep unless that client speaks. */
final class SocketService implements Closeable {
    private static final int MOST_CLIENTS = 128;

    private final ServerSocketChannel listener;
    private final Path socket;
    private final Map<LineChannel, Thread> clients = new ConcurrentHashMap<>();
    private volatile @Nullable Thread acceptor;

    /** Takes a listener over. Its clients wait until this is started. */
    SocketService(ServerSocketChannel listener) throws IOException {
        this.listener = listener;
        socket = ((UnixDomainSocketAddress) listener.getLocalAddress()).getPath();
    }

    Path socket() {
        return socket;
    }

    void start(Function<LineChannel, SocketClient> newClient) {
        Thread thread = new Thread(
                () -> {
                    while (listener.isOpen()) {
                        try {
                            admit(new LineChannel(listener.accept(), LineChannel.LONGEST_REQUEST), newClient);
                        } catch (IOException e) {
                            // Out of descriptors, or a client that left at once: either passes.
                            LockSupport.parkNanos(1_000_000);
                        }
                    }
                },
                "lcm4j-socket");
        thread.setDaemon(true);
        acceptor = thread;
        thread.start();
    }

    private void admit(LineChannel link, Function<LineChannel, SocketClient> newClient) throws IOException {
        if (clients.size() >= MOST_CLIENTS) {
            try (link) {
                link.send(Wire.failed(new HardwareException("it has " + MOST_CLIENTS + " clients already")));
            }
            return;
        }
        Thread thread = new Thread(
                () -> {
                    try (link) {
                        newClient.apply(link).serve();
                    } finally {
                        clients.remove(link);
                    }
                },
                "lcm4j-client");
        clients.put(link, thread);
        thread.start();
    }

    /** Removes the socket, and lets calls that are under way finish. No thread is interrupted, as that could cut a transfer. */
    @Override
    public void close() throws IOException {
        Files.deleteIfExists(socket);
        Closing.quietly(listener);
        Optional.ofNullable(acceptor).ifPresent(Closing::join);
        List<Thread> threads = List.copyOf(clients.values());
        clients.keySet().forEach(LineChannel::close);
        threads.forEach(Closing::join);
    }
}
