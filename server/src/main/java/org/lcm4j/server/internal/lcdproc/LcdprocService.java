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
    private final List<Peer> peers = new ArrayList<>();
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
        Engine engine = new Engine(stage);
        try {
            while (!closed) {
                selector.select(millisToSleep(engine));
                step(engine);
            }
        } catch (IOException e) {
            warnings.accept("LCDproc's clients are no longer served: " + e.getMessage() + "; restart the server");
        } finally {
            peers.forEach(Peer::close);
            Closing.quietly(listener);
            onDisplay(stage::restoreLight);
        }
    }

    /** Returns 0 for no limit. */
    private long millisToSleep(Engine engine) {
        long millis = Long.MAX_VALUE;
        if (engine.due() != Screen.NEVER) {
            millis = Math.max(1, (engine.due() * Engine.TICK_NANOS - elapsed()) / 1_000_000 + 1);
        }
        for (Peer peer : peers) {
            millis = peer.isStalled() ? Math.min(millis, STALL_CHECK_MILLIS) : millis;
        }
        return millis == Long.MAX_VALUE ? 0 : millis;
    }

    private void step(Engine engine) {
        onDisplay(() -> engine.advanceTo(elapsed() / Engine.TICK_NANOS));
        if (displaced.getAndSet(false)) {
            engine.redraw();
        }
        boolean knocking = false;
        for (SelectionKey key : selector.selectedKeys()) {
            if (key.attachment() instanceof Peer peer && key.isReadable()) {
                peer.read(input, engine);
            }
            knocking |= key.isAcceptable();
        }
        selector.selectedKeys().clear();
        for (int i = peers.size() - 1; i >= 0; i--) {
            if (!peers.get(i).flush(elapsed())) {
                drop(peers.get(i), engine);
            }
        }
        if (knocking) {
            accept(engine);
        }
    }

    private void accept(Engine engine) {
        SocketChannel channel = null;
        try {
            channel = listener.accept();
            if (channel == null) {
                return;
            }
            channel.configureBlocking(false);
            if (makeRoom(engine)) {
                channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
                channel.setOption(StandardSocketOptions.SO_KEEPALIVE, true);
                peers.add(new Peer(channel, selector));
                channel = null;
            } else {
                channel.write(StandardCharsets.US_ASCII.encode(
                        "huh? Too many clients (the limit is " + Limits.CLIENTS + ")\n"));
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
    private boolean makeRoom(Engine engine) {
        for (int i = 0; peers.size() >= Limits.CLIENTS && i < peers.size(); i++) {
            if (!peers.get(i).client.greeted) {
                drop(peers.get(i), engine);
            }
        }
        return peers.size() < Limits.CLIENTS;
    }

    private void drop(Peer peer, Engine engine) {
        peers.remove(peer);
        peer.close();
        engine.disconnect(peer.client);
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
