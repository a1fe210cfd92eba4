package org.lcm4j.internal.socket;

import java.io.IOException;
import java.net.ProtocolException;
import java.net.SocketTimeoutException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.api.internal.text.UserFiles;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.internal.Warnings;
import org.lcm4j.internal.claim.PollingWait;
import org.lcm4j.internal.claim.UnixSockets;

/** A client's end of the socket. Thread-safe: each call is whole. */
public final class Connection implements AutoCloseable {
    private static final Duration TIMEOUT = Duration.ofSeconds(20);
    /** The most bytes in a request. */
    public static final int LONGEST_REQUEST = 128 << 10;

    private static final int LONGEST_REPLY = 16 << 20;

    public final Path socket;
    volatile MessageChannel link;
    final Greeting greeting;
    private final @Nullable Consumer<String> notices;
    private final Map<List<Integer>, Message> drawn = new LinkedHashMap<>();
    private Supplier<List<Path>> sockets = List::of;
    volatile Consumer<String> warnings = Warnings::log;

    /** Whether a call that finds the server gone tries its successor. */
    volatile boolean reconnects;

    volatile boolean closed;
    private @Nullable HardwareException loss;
    private volatile @Nullable HardwareException undelivered;

    /** The part of a layer that a drawing covers. No rows stands for all of it. */
    record Slot(int layer, int firstRow, int rows) {
        // Not the record itself, whose hashCode would take a short command tens of milliseconds to link.
        List<Integer> key() {
            return List.of(layer, firstRow, rows);
        }
    }

    private Connection(Path socket, MessageChannel link, Greeting greeting, @Nullable Consumer<String> notices) {
        this.socket = socket;
        this.link = link;
        this.greeting = greeting;
        this.notices = notices;
    }

    /** Returns null if no server is there, or none that lets this user in. */
    public static @Nullable Connection open(Path socket, @Nullable Consumer<String> notices) {
        for (PollingWait wait = new PollingWait(notices); ; wait.pause()) {
            MessageChannel link;
            try {
                link = new MessageChannel(UnixSockets.connect(socket), TIMEOUT, LONGEST_REPLY);
            } catch (IOException absent) {
                return null;
            }
            Greeting greeting = null;
            try {
                greeting = Greeting.read(link.receive());
                if (greeting != null) {
                    return new Connection(socket, link, greeting, notices);
                }
            } catch (ProtocolException | SocketTimeoutException | IllegalArgumentException e) {
                throw lost(socket, e);
            } catch (IOException stopping) {
                return null;
            } finally {
                if (greeting == null) {
                    link.close();
                }
            }
        }
    }

    /** Names the sockets at which the display's server may be found again. */
    public Connection foundAmong(Supplier<List<Path>> sockets) {
        this.sockets = sockets;
        return this;
    }

    /** Opens one more connection to the display's server, which may be a new one, or returns null if there is none. */
    @Nullable
    Connection another() {
        for (Path path : sockets.get()) {
            Connection other = open(path, null);
            if (other != null && other.greeting.equals(greeting)) {
                return other;
            }
            if (other != null) {
                other.close();
            }
        }
        return null;
    }

    public String displayName() {
        return greeting.display();
    }

    /** Closes the connection and throws, unless the server drives this display. */
    public void expect(String display) {
        if (!display.equals(displayName())) {
            throw mismatch(withoutKind(displayName()) + ", not " + withoutKind(display)
                    + "; give the server's wiring, or another --socket");
        }
    }

    /** Hands the connection over to a display. If a module is given, it must be the server's. */
    public RemoteLcd display(@Nullable LcdModule expected) {
        if (expected != null && !greeting.matches(expected)) {
            String other = expected.id().equals(greeting.module()) ? "one of this size" : expected.id();
            throw mismatch(greeting.module() + ", not " + other
                    + "; name the same module, or restart the server with the new one");
        }
        return greeting.graphic() ? new RemoteGraphicLcd(this, expected) : new RemoteCharacterLcd(this, expected);
    }

    private IllegalArgumentException mismatch(String what) {
        close();
        return new IllegalArgumentException("the server at " + UserFiles.name(socket) + " drives " + what);
    }

    Message call(Operation call) {
        return call(call.request());
    }

    /** Returns the reply after its outcome, or throws what the server did. */
    synchronized Message call(Message request) {
        if (closed) {
            throw new IllegalStateException("the display is closed");
        }
        if (request.framed().remaining() > LONGEST_REQUEST) {
            throw new IllegalArgumentException("that is more than a server takes at once, which is "
                    + (LONGEST_REQUEST >> 10) + " KiB; send less");
        }
        for (int tries = 0; ; tries++) {
            try {
                if (loss != null) {
                    reconnect(loss);
                }
                return exchange(request);
            } catch (IOException e) {
                // A reply that came late would be taken for the next call's.
                link.close();
                loss = lost(socket, e);
                if (tries > 0 || e instanceof SocketTimeoutException) {
                    throw loss;
                }
            }
        }
    }

    private void reconnect(HardwareException otherwise) throws IOException {
        Connection next = reconnects && !closed ? another() : null;
        if (next == null) {
            throw new HardwareException(String.valueOf(otherwise.getMessage()), otherwise);
        }
        link = next.link;
        loss = null;
        undelivered = null;
        if (closed) {
            link.close();
        }
        for (Message drawing : drawn.values()) {
            exchange(drawing);
        }
    }

    private Message exchange(Message request) throws IOException {
        for (PollingWait wait = new PollingWait(notices); ; wait.pause()) {
            link.send(request);
            Message reply = link.receive();
            int outcome = reply.getByte();
            if (outcome == Message.DONE) {
                return reply;
            }
            if (outcome != Message.NOT_YOUR_TURN) {
                throw reply.getFailure(outcome);
            }
        }
    }

    /** Sends a drawing, and keeps it for the next server. Without a slot it is for now only. */
    void draw(Message request, @Nullable Slot slot) {
        drawAndKeep(request, slot).lines().forEach(this::warn);
    }

    void warn(String warning) {
        Warnings.survive("the handler of warnings", () -> warnings.accept(PlainText.forTerminal(warning)));
    }

    private synchronized String drawAndKeep(Message request, @Nullable Slot slot) {
        String warning = "";
        try {
            Message reply = call(request);
            warning = reply.hasMore() ? reply.getText() : "";
        } catch (HardwareException e) {
            if (loss == null || !reconnects) {
                throw e;
            }
            undelivered = e;
        }
        if (slot != null) {
            if (slot.rows() == 0) {
                forget(slot.layer());
            }
            drawn.remove(slot.key());
            drawn.put(slot.key(), request);
        }
        return warning;
    }

    synchronized void forget(int layer) {
        drawn.keySet().removeIf(key -> key.get(0) == layer);
    }

    /** Throws if something was drawn while there was no server, and none has come. It waits for no call, so a signal may ask. */
    void requireDelivered() {
        HardwareException failure = undelivered;
        if (failure != null) {
            throw failure;
        }
    }

    private static HardwareException lost(Path socket, Exception e) {
        String why = e instanceof ProtocolException || e instanceof SocketTimeoutException
                ? e.getMessage()
                : e instanceof IOException ? "it has stopped" : "it speaks another protocol";
        return new HardwareException(
                "cannot use the server at " + UserFiles.name(socket) + ": " + why + "; restart it", e);
    }

    @Override
    public void close() {
        closed = true;
        link.close();
    }

    @Override
    public String toString() {
        return greeting.module() + " on " + withoutKind(displayName());
    }

    private static String withoutKind(String display) {
        return display.substring(display.indexOf('-') + 1);
    }
}
