package org.lcm4j.server.internal;

import java.io.IOException;
import java.nio.channels.ServerSocketChannel;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.lcm4j.internal.shared.SharedDisplay;
import org.lcm4j.internal.socket.ClientState;
import org.lcm4j.internal.socket.Connection;
import org.lcm4j.internal.socket.Greeting;
import org.lcm4j.internal.socket.Message;
import org.lcm4j.internal.socket.MessageChannel;
import org.lcm4j.internal.socket.Operation;

/** The server's end of the socket: a thread for each client, asleep unless that client speaks. */
public final class SocketService implements AutoCloseable {
    private static final int MOST_CLIENTS = 32;

    private static final Duration TIMEOUT = Duration.ofSeconds(10);
    private static final Duration WAIT_FOR_TURN = Duration.ofMillis(250);

    private final ServerSocketChannel listener;
    private final Greeting greeting;
    private final SharedDisplay display;
    private final DrawingQueue turns = new DrawingQueue(System::nanoTime);
    private final Map<MessageChannel, Thread> clients = new ConcurrentHashMap<>();
    private final Thread acceptor = new Thread(this::acceptAll, "lcm4j-socket");

    public SocketService(ServerSocketChannel listener, String name, SharedDisplay display) {
        this.listener = listener;
        this.greeting = Greeting.of(name, display.lcd());
        this.display = display;
    }

    public void start() {
        acceptor.setDaemon(true);
        acceptor.start();
    }

    private void acceptAll() {
        while (listener.isOpen()) {
            try {
                admit(new MessageChannel(listener.accept(), TIMEOUT, Connection.LONGEST_REQUEST));
            } catch (IOException e) {
                // Out of descriptors, or a client that left at once: either passes.
                LockSupport.parkNanos(1_000_000);
            }
        }
    }

    private void admit(MessageChannel link) throws IOException {
        if (clients.size() >= MOST_CLIENTS && !dropSilent()) {
            try (link) {
                link.send(Greeting.preamble().putByte(Message.NOT_YOUR_TURN));
            }
            return;
        }
        Thread thread = new Thread(() -> serve(link), "lcm4j-client");
        clients.put(link, thread);
        thread.start();
    }

    // Connections that stall must not keep commands out.
    private boolean dropSilent() {
        Optional<Map.Entry<MessageChannel, Thread>> stalest = clients.entrySet().stream()
                .filter(client ->
                        System.nanoTime() - client.getKey().lastUsed() >= DrawingQueue.LONGEST_SILENCE.toNanos())
                .min(Comparator.comparingLong(client -> client.getKey().lastUsed()));
        stalest.ifPresent(client -> {
            client.getKey().close();
            Closing.join(client.getValue());
        });
        return stalest.isPresent();
    }

    private void serve(MessageChannel link) {
        try (ClientState state = new ClientState(display, link)) {
            link.send(greeting.write());
            while (true) {
                link.awaitMessage();
                link.send(answer(link, state, link.receive()));
            }
        } catch (IOException | InterruptedException gone) {
            return;
        } finally {
            link.close();
            turns.leave(link);
            clients.remove(link);
        }
    }

    private Message answer(MessageChannel client, ClientState state, Message request) throws InterruptedException {
        try {
            Operation call = Operation.of(request.getByte());
            if (!call.needsTurn()) {
                return call.answer(request, state);
            }
            if (!turns.begin(client, WAIT_FOR_TURN)) {
                return new Message().putByte(Message.NOT_YOUR_TURN);
            }
            try {
                return call.answer(request, state);
            } finally {
                turns.finish(client);
            }
        } catch (RuntimeException e) {
            return Message.failure(e);
        }
    }

    /** Lets calls that are under way finish on the display. No thread is interrupted, as that could cut a transfer. */
    @Override
    public void close() {
        Closing.quietly(listener);
        Closing.join(acceptor);
        List<Thread> threads = List.copyOf(clients.values());
        clients.keySet().forEach(MessageChannel::close);
        threads.forEach(Closing::join);
    }
}
