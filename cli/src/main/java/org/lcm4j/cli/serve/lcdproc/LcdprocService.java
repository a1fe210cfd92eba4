package org.lcm4j.cli.serve.lcdproc;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.lcm4j.Lcd;
import org.lcm4j.cli.serve.net.Closing;
import org.lcm4j.cli.serve.net.ListenAddress;
import org.lcm4j.cli.serve.net.LocalUsers;
import org.lcm4j.cli.serve.screens.ScreenLoop;

/** LCDproc's port and its clients' connections, which are served on the screens' thread. */
public final class LcdprocService implements Closeable {
    private static final int READ_BYTES = 4096;
    private static final long STALL_CHECK_MILLIS = 1000;

    private final ServerSocketChannel listener;
    private final String address;
    private final Optional<Charset> encoding;
    private final Optional<LocalUsers> users;

    /** Opens the port. Clients wait until it is started. */
    public LcdprocService(String address, Optional<Charset> encoding, LocalUsers users) {
        this.encoding = encoding;
        InetSocketAddress wanted = ListenAddress.parse("LCDproc", address);
        // The protocol has no login, so any other address is open to all who can reach it.
        this.users = wanted.getAddress().isLoopbackAddress() ? Optional.of(users) : Optional.empty();
        listener = ListenAddress.listen("LCDproc", wanted);
        try {
            this.address = ListenAddress.name((InetSocketAddress) listener.getLocalAddress());
        } catch (IOException e) {
            Closing.quietly(listener);
            throw ListenAddress.unavailable("LCDproc", wanted, e);
        }
    }

    public String address() {
        return address;
    }

    public void serveOn(ScreenLoop loop, Lcd lcd) throws IOException {
        listener.register(loop.selector, SelectionKey.OP_ACCEPT);
        loop.serve(new Clients(loop, lcd));
    }

    @Override
    public void close() {
        Closing.quietly(listener);
    }

    private final class Clients implements ScreenLoop.Sockets {
        private final List<ClientConnection> connections = new ArrayList<>();
        private final ByteBuffer input = ByteBuffer.allocate(READ_BYTES);
        private final ScreenLoop loop;
        private final Lcd lcd;
        private LcdprocProtocol protocol;

        Clients(ScreenLoop loop, Lcd lcd) {
            this.loop = loop;
            this.lcd = lcd;
            protocol = new LcdprocProtocol(lcd, loop.stage);
        }

        @Override
        public long millisToSleep() {
            return connections.stream().anyMatch(ClientConnection::isStalled) ? STALL_CHECK_MILLIS : Long.MAX_VALUE;
        }

        @Override
        public void serve() {
            Set<SelectionKey> ready = loop.selector.selectedKeys();
            if (!protocol.fitsDisplay()) {
                // Clients are told the size only as they connect.
                List.copyOf(connections).forEach(this::drop);
                ready.clear();
                protocol = new LcdprocProtocol(lcd, loop.stage);
            }
            boolean hasNewClient = false;
            for (SelectionKey key : ready) {
                // A fault in one client's command drops that client, and no other.
                if (key.attachment() instanceof ClientConnection connection
                        && key.isReadable()
                        && !loop.onDisplay(() -> connection.read(input, protocol))) {
                    connection.client.leaving = true;
                }
                hasNewClient |= key.isAcceptable();
            }
            ready.clear();
            for (int i = connections.size() - 1; i >= 0; i--) {
                if (!connections.get(i).flush(System.nanoTime())) {
                    drop(connections.get(i));
                }
            }
            if (hasNewClient) {
                accept();
            }
        }

        private void accept() {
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
                    loop.warnOnce("an LCDproc client was refused: " + stranger.get());
                    channel.write(StandardCharsets.UTF_8.encode("huh? " + stranger.get() + "\n"));
                } else if (makeRoom()) {
                    channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
                    channel.setOption(StandardSocketOptions.SO_KEEPALIVE, true);
                    connections.add(new ClientConnection(channel, loop.selector, encoding));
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
        private boolean makeRoom() {
            for (int i = 0; connections.size() >= ClientLimits.CLIENTS && i < connections.size(); i++) {
                if (!connections.get(i).client.greeted) {
                    drop(connections.get(i));
                }
            }
            return connections.size() < ClientLimits.CLIENTS;
        }

        private void drop(ClientConnection connection) {
            connections.remove(connection);
            connection.close();
            loop.onDisplay(() -> protocol.disconnect(connection.client));
        }

        @Override
        public void close() {
            connections.forEach(ClientConnection::close);
        }
    }
}
