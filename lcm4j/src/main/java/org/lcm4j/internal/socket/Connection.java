package org.lcm4j.internal.socket;

import java.io.IOException;
import java.net.ProtocolException;
import java.net.SocketTimeoutException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.internal.text.UserFiles;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.internal.claim.PollingWait;
import org.lcm4j.internal.claim.UnixSockets;

/** A client's end of the socket. Thread-safe: each call is whole. */
public final class Connection implements AutoCloseable {
    private static final Duration TIMEOUT = Duration.ofSeconds(20);
    private static final int LONGEST_REPLY = 16 << 20;

    private final Path socket;
    private final MessageChannel link;
    private final Greeting greeting;
    private final @Nullable Consumer<String> notices;
    private volatile boolean closed;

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
        LcdModule module = expected == null ? greeting.describe() : expected;
        return module instanceof GraphicModule dots
                ? new RemoteGraphicLcd(this, dots)
                : new RemoteCharacterLcd(this, (CharacterModule) module);
    }

    private IllegalArgumentException mismatch(String what) {
        close();
        return new IllegalArgumentException("the server at " + UserFiles.name(socket) + " drives " + what);
    }

    Path socket() {
        return socket;
    }

    Greeting greeting() {
        return greeting;
    }

    Message call(Operation call) {
        return call(call.request());
    }

    /** Returns the reply after its outcome, or throws what the server did. */
    synchronized Message call(Message request) {
        if (closed) {
            throw new IllegalStateException("the display is closed");
        }
        try {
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
        } catch (IOException e) {
            // A reply that came late would be taken for the next call's.
            link.close();
            throw lost(socket, e);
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
