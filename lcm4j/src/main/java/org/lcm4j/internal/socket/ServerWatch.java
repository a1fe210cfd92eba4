package org.lcm4j.internal.socket;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.board.Clock;
import org.lcm4j.internal.keys.KeyHub;
import org.lcm4j.keys.Key;
import org.lcm4j.keys.KeyEvent;

/**
 * A long-running client's second connection, on a thread of its own. The server sends key events on it. When it closes,
 * the server has stopped: the thread then waits for a new one, and has the picture drawn again.
 */
final class ServerWatch implements AutoCloseable {
    private static final long RETRY_NANOS = 250_000_000;

    private final KeyHub keys;
    private final Connection connection;

    private volatile CompletableFuture<Boolean> subscribed = new CompletableFuture<>();
    private boolean isFirstServer = true;
    private @Nullable Connection stream;
    private volatile @Nullable RuntimeException refusal;
    private boolean captures;
    private volatile boolean closed;

    ServerWatch(Connection connection) {
        this.connection = connection;

        keys = new KeyHub(Clock.system(), connection::warn, pins -> {
            throw new UnsupportedOperationException(
                    "the server owns the pins; name the buttons and the knob in its settings");
        });
    }

    /** Returns once no key can be missed, unless the server stalls. */
    void start() {
        Thread thread = new Thread(this::run, "lcm4j-server-watch");
        thread.setDaemon(true);
        thread.start();
        subscribed.completeOnTimeout(false, 5, TimeUnit.SECONDS).join();
    }

    /** Returns the keys, or throws why the server sends none. */
    KeyHub keys() {
        RuntimeException why = refusal;
        if (why != null) {
            throw why;
        }
        return keys;
    }

    /** While this client has a menu open, asks the server to send the keys to nobody else. */
    void followMenus(int open) {
        CompletableFuture<Boolean> answered = new CompletableFuture<>();
        synchronized (this) {
            captures = open > 0;
            subscribed = answered;
            subscribe(stream);
        }
        answered.completeOnTimeout(false, 1, TimeUnit.SECONDS).join();
    }

    private synchronized void subscribe(@Nullable Connection next) {
        stream = next;
        if (next != null && closed) {
            next.close();
        } else if (next != null) {
            next.link.offer(Operation.SEND_KEYS
                    .request()
                    .putText((captures ? ClientState.KeyShare.EXCLUSIVE : ClientState.KeyShare.FREE).name()));
        }
    }

    private void run() {
        boolean warned = false;
        while (!closed) {
            boolean found = listen();
            isFirstServer = false;
            subscribed.complete(true);
            if (!found && !warned && !closed) {
                connection.warn("the server has stopped; the picture will be drawn again when it is back");
            }
            warned = !found;
            LockSupport.parkNanos(RETRY_NANOS);
        }
    }

    /** Takes keys from a server for as long as that lasts. Returns false if there was none. */
    private boolean listen() {
        boolean found = false;
        try (Connection next = connection.another()) {
            if (next == null) {
                return false;
            }
            found = true;
            subscribe(next);
            if (!isFirstServer) {
                // Any call finds the old server gone, and draws the picture on the new one.
                connection.call(Operation.STATUS);
            }
            while (true) {
                next.link.awaitMessage();
                Message message = next.link.receive();
                int outcome = message.getByte();
                if (outcome == Message.KEY) {
                    keys.post(new KeyEvent(Key.named(message.getText()), message.getName(KeyEvent.Kind.class)));
                } else {
                    refusal = outcome == Message.DONE ? null : message.getFailure(outcome);
                    subscribed.complete(true);
                }
            }
        } catch (IOException | RuntimeException ended) {
            return found;
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        subscribe(stream);
        keys.close();
    }
}
