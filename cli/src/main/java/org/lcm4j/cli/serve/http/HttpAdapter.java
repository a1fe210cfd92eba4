package org.lcm4j.cli.serve.http;

import com.sun.net.httpserver.HttpServer;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.lcm4j.Status;
import org.lcm4j.api.board.Clock;
import org.lcm4j.cli.command.ServedCommands;
import org.lcm4j.cli.command.io.Json;
import org.lcm4j.cli.serve.net.ListenAddress;
import org.lcm4j.cli.serve.net.LocalUsers;
import org.lcm4j.internal.session.LocalSession;
import org.lcm4j.internal.session.Query;

/** Offers the display over HTTP, on the JDK's own server. */
public final class HttpAdapter implements Closeable {
    private static final String PROTOCOL = "HTTP";
    private static final int MOST_CONNECTIONS = 256;
    private static final int REQUEST_SECONDS = 20;

    /** The JDK's server takes these from system properties alone, once in a process. */
    private static final Map<String, String> PROPERTIES = Map.of(
            "jdk.httpserver.maxConnections", "" + MOST_CONNECTIONS,
            "sun.net.httpserver.maxIdleConnections", "" + MOST_CONNECTIONS / 4,
            "sun.net.httpserver.maxReqTime", "" + REQUEST_SECONDS,
            "sun.net.httpserver.maxRspTime", "" + HttpRoutes.RESPONSE_SECONDS,
            "sun.net.httpserver.maxReqHeaderSize", "32768",
            // Otherwise a client whose upload is refused gets a broken connection, and not the refusal.
            "sun.net.httpserver.drainAmount", "" + HttpRoutes.LARGEST_PICTURE,
            // Otherwise a body waits 40 ms for the client to acknowledge the headers.
            "sun.net.httpserver.nodelay", "true");

    private static final Duration STATUS_PERIOD = Duration.ofSeconds(1);

    private volatile Clock.Repetition statusWatch = () -> {};
    private final ChangeEvents events = new ChangeEvents();
    private final AccessRules access;
    private final HttpServer server;
    private final InetSocketAddress address;

    /** A thread for each connection in use, so that none waits for a slow one. */
    private final ExecutorService threads = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "lcm4j-http");
        thread.setDaemon(true);
        return thread;
    });

    /**
     * Opens the port. Clients wait until the adapter is started.
     *
     * @param given {@code PORT} for loopback, or {@code ADDRESS:PORT}; port 0 is any free one
     */
    public HttpAdapter(String given, Optional<Path> tokenFile, LocalUsers users) throws IOException {
        InetSocketAddress wanted = ListenAddress.parse(PROTOCOL, given);
        access = new AccessRules(wanted, tokenFile, users);
        PROPERTIES.forEach(System.getProperties()::putIfAbsent);
        try {
            server = HttpServer.create(wanted, MOST_CONNECTIONS);
        } catch (IOException e) {
            throw ListenAddress.unavailable(PROTOCOL, wanted, e);
        }
        address = new InetSocketAddress(wanted.getAddress(), server.getAddress().getPort());
        server.setExecutor(threads);
    }

    /** Returns the page's address, such as {@code http://127.0.0.1:8080/}. */
    public String url() {
        return "http://" + ListenAddress.name(address) + "/";
    }

    public void start(LocalSession session, ServedCommands commands) {
        server.createContext("/", new HttpRoutes(access, session, commands, events));
        session.keys().listen(event -> events.key(Json.line(Json.of(event))));
        session.onChange(events::changed);
        // A fade and the temperature change the status with no call to tell of it.
        AtomicReference<Status> last = new AtomicReference<>(session.ask(Query.REPORT));
        statusWatch = Clock.system().every(STATUS_PERIOD, () -> {
            Status now = session.ask(Query.REPORT);
            if (!now.equals(last.getAndSet(now))) {
                events.changed();
            }
        });
        server.start();
    }

    @Override
    public void close() {
        statusWatch.cancel();
        server.stop(0);
        events.endAllBut(0);
        // No thread is interrupted, as that could cut a transfer.
        threads.shutdown();
        try {
            threads.awaitTermination(2, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
