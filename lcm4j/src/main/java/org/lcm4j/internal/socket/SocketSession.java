package org.lcm4j.internal.socket;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.board.Board;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.internal.Warnings;
import org.lcm4j.internal.claim.PollingWait;
import org.lcm4j.internal.keys.KeyHub;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.layers.Overlay;
import org.lcm4j.internal.session.Change;
import org.lcm4j.internal.session.DisplayShape;
import org.lcm4j.internal.session.Query;
import org.lcm4j.internal.session.Session;
import org.lcm4j.internal.session.SessionJson;
import org.lcm4j.keys.Key;
import org.lcm4j.keys.KeyEvent;

/**
 * Forwards to a server's session. It outlives a restart of the server: drawings wait for the next one, a timed message is
 * lost, and anything else is a {@link HardwareException}.
 */
public final class SocketSession implements Session {
    private static final Duration RETRY = Duration.ofMillis(250);

    private final Supplier<Optional<ServerLink>> servers;
    private final Consumer<String> warnings;
    private final KeyHub keys;
    private final Outbox outbox = new Outbox();
    private final Map<Long, Change> openMenus = new LinkedHashMap<>();
    private final Object editing = new Object();
    private volatile Greeting greeting;
    private volatile DisplayShape shape;
    private volatile @Nullable LcdModule module;
    private volatile boolean takesTurns;
    private @Nullable ServerLink link;
    private HardwareException loss = new HardwareException("the display's server has not started yet");
    private Clock.@Nullable Repetition retries;
    private boolean hasMetServer;
    private boolean closed;

    /**
     * Makes one with no server yet.
     *
     * @param keys the keys of a session that this one takes the place of
     * @param servers connects to the display's server, if it has one
     */
    public SocketSession(
            Greeting expected,
            Optional<KeyHub> keys,
            Supplier<Optional<ServerLink>> servers,
            Consumer<String> warnings) {
        this.greeting = expected;
        this.shape = expected.shape();
        this.servers = servers;
        this.warnings = warnings;
        this.keys = keys.orElseGet(() -> new KeyHub(Clock.system(), this::warn, pins -> {
            throw new UnsupportedOperationException(
                    "the server owns the pins; name the buttons and the knob in its settings");
        }));
        this.keys.routeBy(event -> newestMenu());
    }

    private synchronized long newestMenu() {
        return openMenus.keySet().stream().reduce(Overlay.NONE, (older, newer) -> newer);
    }

    /** Goes on with this server, or else waits for one. */
    public synchronized SocketSession connect(Optional<ServerLink> server) {
        if (closed || link != null) {
            server.ifPresent(spare -> spare.channel().close());
        } else if (server.isPresent()) {
            ServerLink found = server.get();
            link = found;
            hasMetServer = true;
            greeting = found.greeting();
            shape = greeting.shape();
            stopRetries();
            openMenus
                    .values()
                    .forEach(
                            menu -> outbox.add(new Outbox.Letter(Wire.request(menu), menu, new CompletableFuture<>())));
            Thread reader = new Thread(() -> read(found), "lcm4j-server");
            reader.setDaemon(true);
            reader.start();
            sendNext();
            notifyAll();
        } else if (retries == null) {
            retries = Clock.system().every(RETRY, this::reconnect);
        }
        return this;
    }

    private void reconnect() {
        try {
            connect(servers.get());
        } catch (HardwareException | IllegalArgumentException notThisTime) {
            connect(Optional.empty());
        }
    }

    private void stopRetries() {
        if (retries != null) {
            retries.cancel();
        }
        retries = null;
    }

    private void sendNext() {
        ServerLink server = link;
        Optional<JsonObject> request = server == null ? Optional.empty() : outbox.next();
        try {
            if (server != null && request.isPresent()) {
                server.channel().send(request.get());
            }
        } catch (IOException gone) {
            // The reader finds the channel closed.
            return;
        }
    }

    private void read(ServerLink server) {
        try {
            while (true) {
                take(LineChannel.parse(server.channel().receive(0)));
            }
        } catch (IOException | RuntimeException ended) {
            server.channel().close();
        }
        synchronized (this) {
            link = null;
            loss = ServerLink.lost(server.socket(), "it has stopped");
            outbox.serverLost(loss);
            connect(Optional.empty());
            if (closed) {
                return;
            }
        }
        warn("the server has stopped; what is drawn will be shown when it is back");
    }

    private synchronized void take(JsonObject message) {
        if (message.has(Wire.STATUS)) {
            outbox.answer(message);
            sendNext();
            notifyAll();
        } else if (message.has(Wire.SHAPE)) {
            shape = SessionJson.GSON.fromJson(message.get(Wire.SHAPE), DisplayShape.class);
        } else if (message.has(Wire.KEY)) {
            KeyEvent.Kind kind = KeyEvent.Kind.valueOf(message.get(Wire.KIND)
                    .getAsString()
                    .toUpperCase(Locale.ROOT)
                    .replace('-', '_'));
            keys.post(
                    new KeyEvent(Key.named(message.get(Wire.KEY).getAsString()), kind),
                    message.has(Wire.LAYER) ? message.get(Wire.LAYER).getAsLong() : Overlay.NONE);
        } else if (message.has(Wire.LAYER)) {
            openMenus.remove(message.get(Wire.LAYER).getAsLong());
            keys.layerEnded(message.get(Wire.LAYER).getAsLong());
        }
    }

    /** Has whole pictures wait for another command's animation, and keep other commands' waiting. */
    public void takeTurns() {
        takesTurns = true;
    }

    /** Returns what the server first said, or last said after a restart. */
    public Greeting greeting() {
        return greeting;
    }

    // Looked up late, since most commands need not load the catalogue.
    @Override
    public LcdModule module() {
        LcdModule known = module == null ? greeting.describe() : module;
        module = known;
        return known;
    }

    @Override
    public DisplayShape shape() {
        return shape;
    }

    @Override
    public void change(Change change) {
        JsonObject request = Wire.request(change);
        if (takesTurns && change instanceof Change.Show show && show.drawing().isWhole()) {
            request.addProperty(Wire.TURN, true);
        }
        boolean isDrawing = change instanceof Change.Redraw
                || change instanceof Change.Show
                || change instanceof Change.ShowOver
                || change instanceof Change.Remove;
        noteMenu(change);
        for (PollingWait wait = new PollingWait(this::warn); ; wait.pause()) {
            JsonObject reply;
            try {
                reply = call(request, isDrawing && !isTimed(change) ? change : null);
            } catch (HardwareException noServer) {
                if (isDrawing) {
                    return;
                }
                throw noServer;
            }
            if (!reply.has(Wire.TURN)) {
                Wire.check(reply);
                return;
            }
        }
    }

    /** A timed message would come too late for the next server, where an alert that waits for a key does not. */
    private static boolean isTimed(Change change) {
        return change instanceof Change.Redraw
                || (change instanceof Change.ShowOver over
                        && over.overlay().isMessage()
                        && !over.overlay().time().isZero());
    }

    private synchronized void noteMenu(Change change) {
        if (change instanceof Change.ShowOver over && !over.overlay().isMessage()) {
            openMenus.put(over.overlay().id(), change);
        } else if (change instanceof Change.Remove removal) {
            openMenus.remove(removal.overlay());
        }
    }

    @Override
    public <R> R ask(Query<R> question) {
        return Wire.valueOf(call(Wire.of(Wire.ASK, new JsonPrimitive(question.name())), null), question.type());
    }

    /** Returns the reply, or throws if none comes. A lasting change is then still sent later. */
    private JsonObject call(JsonObject request, @Nullable Change lasting) {
        if (request.toString().length() > LineChannel.LONGEST_REQUEST) {
            throw new IllegalArgumentException("that is more than a server takes at once, which is "
                    + (LineChannel.LONGEST_REQUEST >> 10) + " KiB; send less");
        }
        if (lasting == null && !isConnected()) {
            reconnect();
        }
        Outbox.Letter letter = new Outbox.Letter(request, lasting, new CompletableFuture<>());
        Path socket = post(letter);
        boolean interrupted = Thread.interrupted();
        long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(ServerLink.PATIENCE_MILLIS);
        try {
            while (true) {
                try {
                    return letter.reply().get(end - System.nanoTime(), TimeUnit.NANOSECONDS);
                } catch (InterruptedException e) {
                    // Kept for the caller, whose request is under way.
                    interrupted = true;
                }
            }
        } catch (ExecutionException | TimeoutException e) {
            throw giveUp(
                    letter,
                    ServerLink.lost(socket, e instanceof TimeoutException ? "it does not answer" : "it has stopped"));
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private synchronized boolean isConnected() {
        return link != null;
    }

    /** Queues a request, and throws unless a reply can be waited for. */
    private synchronized Path post(Outbox.Letter letter) {
        requireOpen();
        outbox.add(letter);
        ServerLink server = link;
        if (server == null) {
            throw giveUp(letter, new HardwareException(String.valueOf(loss.getMessage())));
        }
        if (outbox.isStalled() && letter.lasting() != null) {
            throw giveUp(letter, ServerLink.lost(server.socket(), "it does not answer"));
        }
        sendNext();
        return server.socket();
    }

    private synchronized HardwareException giveUp(Outbox.Letter letter, HardwareException why) {
        requireOpen();
        letter.reply().cancel(false);
        letter.request().remove(Wire.TURN);
        if (letter.lasting() == null) {
            outbox.withdraw(letter);
        }
        loss = why;
        return why;
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("the display is closed");
        }
    }

    @Override
    public void update(Consumer<Drawing> edit) {
        synchronized (editing) {
            Drawing before = ask(Query.PICTURE);
            Drawing after = before.copy();
            edit.accept(after);
            change(new Change.Edit(before, after));
        }
    }

    @Override
    public KeyHub keys() {
        return keys;
    }

    @Override
    public Board board() {
        throw new UnsupportedOperationException("the server owns the board; stop it first");
    }

    @Override
    public void warn(String message) {
        Warnings.survive("the handler of warnings", () -> warnings.accept(PlainText.forTerminal(message)));
    }

    /** Waits a while for a server to take what has been drawn, and throws if none does. */
    @Override
    public synchronized void awaitDone() throws InterruptedException {
        long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(ServerLink.PATIENCE_MILLIS);
        while ((!outbox.isEmpty() || !hasMetServer) && !closed) {
            if (end - System.nanoTime() <= 0) {
                throw new HardwareException(String.valueOf(loss.getMessage()));
            }
            TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
        }
    }

    @Override
    public void close() {
        keys.close();
        synchronized (this) {
            closed = true;
            stopRetries();
            notifyAll();
            if (link != null) {
                link.channel().close();
            }
        }
    }
}
