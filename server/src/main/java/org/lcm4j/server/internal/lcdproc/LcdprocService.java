package org.lcm4j.server.internal.lcdproc;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.channels.UnsupportedAddressTypeException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcm4j.server.internal.Closing;
import org.lcm4j.server.internal.Stage;

/** Serves LCDproc's clients on one thread, which sleeps until a client speaks or a frame is due. */
public final class LcdprocService implements AutoCloseable {
    private static final int READ_BYTES = 4096;
    private static final long STALL_CHECK_MILLIS = 1000;

    private final ServerSocketChannel listener;
    private final Selector selector;
    private final String address;
    private final Consumer<String> warnings;
    private final List<ClientConnection> connections = new ArrayList<>();
    private final ByteBuffer input = ByteBuffer.allocate(READ_BYTES);
    private final AtomicBoolean displaced = new AtomicBoolean();
    private final long start = System.nanoTime();
    private volatile boolean closed;
    private @Nullable Thread thread;
    private @Nullable String lastWarning;

    public LcdprocService(String address, Consumer<String> warnings) {
        InetSocketAddress wanted = Endpoint.parse(address);
        try {
            listener = Endpoint.listen(wanted);
            selector = Selector.open();
            listener.register(selector, SelectionKey.OP_ACCEPT);
            this.address = Endpoint.name((InetSocketAddress) listener.getLocalAddress());
        } catch (IOException | UnsupportedAddressTypeException e) {
            throw new IllegalArgumentException(
                    "cannot listen for LCDproc on " + Endpoint.name(wanted) + ": "
                            + Objects.requireNonNullElse(e.getMessage(), "IPv6 is off")
                            + "; stop LCDd if it has that port, or choose another address",
                    e);
        }
        this.warnings = warnings;
    }

    public String address() {
        return address;
    }

    public void start(Stage stage) {
        stage.onDisplaced(() -> {
            displaced.set(true);
            selector.wakeup();
        });
        thread = new Thread(() -> run(stage), "lcm4j-lcdproc");
        thread.setDaemon(true);
        thread.start();
    }

    private void run(Stage stage) {
        LcdprocProtocol protocol = new LcdprocProtocol(stage);
        try {
            while (!closed) {
                selector.select(millisToSleep(protocol));
                step(protocol);
            }
        } catch (IOException e) {
            warnings.accept("LCDproc's clients are no longer served: " + e.getMessage() + "; restart the server");
        } finally {
            connections.forEach(ClientConnection::close);
            Closing.quietly(listener);
            onDisplay(stage::restoreLight);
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
        if (displaced.getAndSet(false)) {
            protocol.redraw();
        }
        boolean hasNewClient = false;
        for (SelectionKey key : selector.selectedKeys()) {
            if (key.attachment() instanceof ClientConnection connection && key.isReadable()) {
                connection.read(input, protocol);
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
            if (makeRoom(protocol)) {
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
        protocol.disconnect(connection.client);
    }

    // The display keeps a picture that failed, and shows it with the next refresh that gets through.
    private void onDisplay(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException e) {
            String warning = "cannot show an LCDproc screen: " + e.getMessage();
            if (!closed && !warning.equals(lastWarning)) {
                warnings.accept(warning);
            }
            lastWarning = warning;
        }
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
