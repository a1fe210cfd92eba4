package org.lcm4j.cli.serve.lcdproc;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcm4j.cli.serve.net.Closing;
import org.lcm4j.cli.serve.net.ListenAddress;
import org.lcm4j.cli.serve.net.LocalUsers;
import org.lcm4j.internal.layers.Overlay;
import org.lcm4j.internal.session.DisplayShape;
import org.lcm4j.internal.session.LocalSession;
import org.lcm4j.keys.KeyEvent;

/** Serves LCDproc's clients on one thread, which sleeps until a client speaks, a key comes or a frame is due. */
public final class LcdprocService implements Closeable {
    private static final int READ_BYTES = 4096;
    private static final long STALL_CHECK_MILLIS = 1000;

    private final ServerSocketChannel listener;
    private final Selector selector;
    private final String address;
    private final Optional<LocalUsers> users;
    private final Consumer<String> warnings;
    private final List<ClientConnection> connections = new ArrayList<>();
    private final ByteBuffer input = ByteBuffer.allocate(READ_BYTES);
    private final Queue<Consumer<LcdprocProtocol>> queued = new ConcurrentLinkedQueue<>();
    private final long start = System.nanoTime();
    private volatile boolean closed;
    private volatile long topMenu = Overlay.NONE;
    private volatile @Nullable DisplayShape shape;
    private @Nullable Thread thread;
    private @Nullable String lastWarning;

    public LcdprocService(String address, LocalUsers users, Consumer<String> warnings) {
        InetSocketAddress wanted = ListenAddress.parse("LCDproc", address);
        // The protocol has no login, so any other address is open to all who can reach it.
        this.users = wanted.getAddress().isLoopbackAddress() ? Optional.of(users) : Optional.empty();
        listener = ListenAddress.listen("LCDproc", wanted);
        try {
            selector = Selector.open();
            listener.register(selector, SelectionKey.OP_ACCEPT);
            this.address = ListenAddress.name((InetSocketAddress) listener.getLocalAddress());
        } catch (IOException e) {
            Closing.quietly(listener);
            throw ListenAddress.unavailable("LCDproc", wanted, e);
        }
        this.warnings = warnings;
    }

    public String address() {
        return address;
    }

    public void start(LocalSession session) {
        Runnable stopKeys = session.keys().listen(this::queueKey);
        Runnable stopWatching = session.onChange(() -> {
            long now = session.topMenu();
            if (now != topMenu || !session.shape().equals(shape)) {
                topMenu = now;
                shape = session.shape();
                queue(LcdprocProtocol::redraw);
            }
        });
        thread = new Thread(() -> run(session, List.of(stopKeys, stopWatching)), "lcm4j-lcdproc");
        thread.setDaemon(true);
        thread.start();
    }

    private void queueKey(KeyEvent event) {
        queue(protocol -> protocol.key(event));
    }

    private void queue(Consumer<LcdprocProtocol> work) {
        queued.add(work);
        selector.wakeup();
    }

    private void run(LocalSession session, List<Runnable> atEnd) {
        LcdprocProtocol protocol = new LcdprocProtocol(session, this::queueKey);
        try {
            while (!closed) {
                selector.select(millisToSleep(protocol));
                if (!protocol.fitsDisplay()) {
                    // Clients are told the size only as they connect.
                    for (ClientConnection connection : List.copyOf(connections)) {
                        drop(connection, protocol);
                    }
                    selector.selectedKeys().clear();
                    protocol = new LcdprocProtocol(session, this::queueKey);
                }
                step(protocol);
            }
        } catch (IOException e) {
            warnings.accept("LCDproc's clients are no longer served: " + e.getMessage() + "; restart the server");
        } finally {
            connections.forEach(ClientConnection::close);
            Closing.quietly(listener);
            atEnd.forEach(this::onDisplay);
        }
    }

    /** Returns 0 for no limit. */
    private long millisToSleep(LcdprocProtocol protocol) {
        long millis = Long.MAX_VALUE;
        if (protocol.due() != ClientScreen.NEVER) {
            millis = Math.max(1, (protocol.due() * LcdprocProtocol.TICK_NANOS - elapsed()) / 1_000_000 + 1);
        }
        for (ClientConnection connection : connections) {
            millis = connection.isStalled() ? Math.min(millis, STALL_CHECK_MILLIS) : millis;
        }
        return millis == Long.MAX_VALUE ? 0 : millis;
    }

    private void step(LcdprocProtocol protocol) {
        onDisplay(() -> protocol.advanceTo(elapsed() / LcdprocProtocol.TICK_NANOS));
        while (!queued.isEmpty()) {
            onDisplay(() -> queued.remove().accept(protocol));
        }
        boolean hasNewClient = false;
        for (SelectionKey key : selector.selectedKeys()) {
            if (key.attachment() instanceof ClientConnection connection && key.isReadable()) {
                // A fault in one client's command drops that client, and no other.
                if (!onDisplay(() -> connection.read(input, protocol))) {
                    connection.client.leaving = true;
                }
            }
            hasNewClient |= key.isAcceptable();
        }
        selector.selectedKeys().clear();
        for (int i = connections.size() - 1; i >= 0; i--) {
            if (!connections.get(i).flush(elapsed())) {
                drop(connections.get(i), protocol);
            }
        }
        if (hasNewClient) {
            accept(protocol);
        }
    }

    private void accept(LcdprocProtocol protocol) {
        SocketChannel channel = null;
        try {
            channel = listener.accept();
            if (channel == null) {
                return;
            }
            channel.configureBlocking(false);
            Optional<String> stranger = users.isEmpty()
                    ? Optional.empty()
                    : users.get().refusal((InetSocketAddress) channel.getRemoteAddress(), (InetSocketAddress)
                            channel.getLocalAddress());
            if (stranger.isPresent()) {
                // Most clients do not show what they are told.
                warnOnce("an LCDproc client was refused: " + stranger.get());
                channel.write(StandardCharsets.UTF_8.encode("huh? " + stranger.get() + "\n"));
            } else if (makeRoom(protocol)) {
                channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
                channel.setOption(StandardSocketOptions.SO_KEEPALIVE, true);
                connections.add(new ClientConnection(channel, selector));
                channel = null;
            } else {
                channel.write(StandardCharsets.US_ASCII.encode(
                        "huh? Too many clients (the limit is " + ClientLimits.CLIENTS + ")\n"));
            }
        } catch (IOException e) {
            // Out of descriptors, or a client that left at once: either passes.
            LockSupport.parkNanos(1_000_000);
        } finally {
            if (channel != null) {
                Closing.quietly(channel);
            }
        }
    }

    // Connections that never say hello must not keep real clients out.
    private boolean makeRoom(LcdprocProtocol protocol) {
        for (int i = 0; connections.size() >= ClientLimits.CLIENTS && i < connections.size(); i++) {
            if (!connections.get(i).client.greeted) {
                drop(connections.get(i), protocol);
            }
        }
        return connections.size() < ClientLimits.CLIENTS;
    }

    private void drop(ClientConnection connection, LcdprocProtocol protocol) {
        connections.remove(connection);
        connection.close();
        onDisplay(() -> protocol.disconnect(connection.client));
    }

    // The display keeps a picture that failed, and shows it with the next refresh that gets through.
    private boolean onDisplay(Runnable action) {
        try {
            action.run();
            return true;
        } catch (RuntimeException e) {
            warnOnce("cannot show an LCDproc screen: " + e.getMessage());
            return false;
        }
    }

    private void warnOnce(String warning) {
        if (!closed && !warning.equals(lastWarning)) {
            warnings.accept(warning);
        }
        lastWarning = warning;
    }

    private long elapsed() {
        return System.nanoTime() - start;
    }

    @Override
    public void close() {
        closed = true;
        selector.wakeup();
        if (thread != null) {
            Closing.join(thread);
        }
        Closing.quietly(listener);
        Closing.quietly(selector);
    }
}
