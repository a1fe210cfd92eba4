package org.lcm4j.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.net.ProtocolException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.board.Clock;
import org.lcm4j.cli.command.ServedCommands;
import org.lcm4j.cli.command.io.Json;
import org.lcm4j.internal.Steps;
import org.lcm4j.internal.Warnings;
import org.lcm4j.internal.keys.KeyHub;
import org.lcm4j.internal.keys.TaskQueue;
import org.lcm4j.internal.session.Change;
import org.lcm4j.internal.session.DisplayShape;
import org.lcm4j.internal.session.LocalSession;
import org.lcm4j.internal.session.Query;
import org.lcm4j.internal.session.SessionJson;
import org.lcm4j.internal.socket.Greeting;
import org.lcm4j.internal.socket.LineChannel;
import org.lcm4j.internal.socket.Wire;
import org.lcm4j.keys.KeyEvent;

/** Answers one connection, line by line. Its menus and its share of the keys end with it. */
final class SocketClient {
    private static final String RUN = "run";
    private static final String IN = "in";
    private static final String KEYS = "keys";
    private static final Duration WAIT_FOR_TURN = Duration.ofMillis(250);

    private final LineChannel link;
    private final LocalSession session;
    private final ServedCommands commands;
    private final SettingsWatch settings;
    private final DrawingQueue turns;
    // Whoever causes an event never waits for a client to read it.
    private final TaskQueue events = new TaskQueue(Clock.system());
    private final Map<Long, Runnable> layers = new ConcurrentHashMap<>();
    private Runnable stopKeys = () -> {};
    private Runnable stopShapes = () -> {};
    private volatile @Nullable DisplayShape toldShape;

    SocketClient(
            LineChannel link,
            LocalSession session,
            ServedCommands commands,
            SettingsWatch settings,
            DrawingQueue turns) {
        this.link = link;
        this.session = session;
        this.commands = commands;
        this.settings = settings;
        this.turns = turns;
    }

    void serve() {
        try {
            while (true) {
                answer(link.receive(0));
            }
        } catch (ProtocolException tooLong) {
            send(Wire.failed(new IllegalArgumentException(tooLong.getMessage())));
        } catch (IOException | InterruptedException gone) {
            return;
        } finally {
            events.close();
            stopKeys.run();
            stopShapes.run();
            turns.leave(this);
            layers.values().forEach(Runnable::run);
            layers.keySet()
                    .forEach(id ->
                            Warnings.survive("closing a client's layer", () -> session.change(new Change.Remove(id))));
        }
    }

    // A key that comes just after the request for keys must not overtake its reply.
    private void answer(byte[] line) throws IOException, InterruptedException {
        JsonObject reply;
        try {
            JsonObject request = LineChannel.parse(line);
            if (request.has(KEYS) || request.get(Wire.HELLO) instanceof JsonObject) {
                synchronized (link) {
                    link.send(request.has(KEYS) ? sendKeys(request) : greet(request.getAsJsonObject(Wire.HELLO)));
                }
                return;
            }
            reply = request.has(Wire.CHANGE)
                    ? change(request)
                    : request.has(Wire.ASK)
                            ? Wire.done(session.ask(Query.named(text(request.get(Wire.ASK)))))
                            : run(request);
        } catch (RuntimeException e) {
            reply = Wire.failed(e);
        }
        tellShape();
        link.send(reply);
    }

    private JsonObject run(JsonObject request) {
        List<String> words = new ArrayList<>();
        if (!(request.get(RUN) instanceof JsonArray given) || !Set.of(RUN, IN).containsAll(request.keySet())) {
            throw new IllegalArgumentException(
                    "send {\"run\": [\"COMMAND\", \"ARGUMENT\"]}, with an optional \"in\"; or {\"keys\": true}");
        }
        given.forEach(word -> words.add(text(word)));
        ServedCommands.Result result =
                commands.run(words, (request.has(IN) ? text(request.get(IN)) : "").getBytes(UTF_8));
        String out = new String(result.output(), UTF_8);
        if (!Arrays.equals(out.getBytes(UTF_8), result.output())) {
            throw new IllegalArgumentException("that output is not text; use --format txt, or HTTP");
        }
        JsonObject reply = Wire.of(Wire.STATUS, new JsonPrimitive(result.status()));
        reply.addProperty("out", out);
        reply.addProperty(Wire.ERR, result.message());
        return reply;
    }

    private static String text(JsonElement word) {
        if (word instanceof JsonPrimitive plain && !plain.isBoolean()) {
            return plain.getAsString();
        }
        throw new IllegalArgumentException("each argument, and \"in\", must be a string or a number");
    }

    private JsonObject sendKeys(JsonObject request) {
        if (!request.equals(Wire.of(KEYS, new JsonPrimitive(true)))) {
            throw new IllegalArgumentException("for the keys, send {\"keys\": true}");
        }
        listenToKeys();
        JsonObject reply = Wire.done();
        reply.addProperty("out", "");
        reply.addProperty(Wire.ERR, "");
        return reply;
    }

    private void listenToKeys() {
        stopKeys.run();
        stopKeys = session.keys().listen(event -> post(Json.of(event)));
    }

    private JsonObject greet(JsonObject options) {
        Map<String, String> given = new LinkedHashMap<>();
        options.asMap().forEach((name, value) -> given.put(name, text(value)));
        Greeting greeting = settings.greeting(given);
        toldShape = greeting.shape();
        listenToKeys();
        stopShapes.run();
        stopShapes = session.onChange(() -> {
            if (!session.shape().equals(toldShape)) {
                events.add(this::tellShape);
            }
        });
        return Wire.done(greeting);
    }

    private void tellShape() {
        synchronized (link) {
            DisplayShape now = session.shape();
            if (toldShape != null && !now.equals(toldShape)) {
                toldShape = now;
                send(Wire.of(Wire.SHAPE, SessionJson.GSON.toJsonTree(now)));
            }
        }
    }

    private JsonObject change(JsonObject request) throws InterruptedException {
        Change change = Wire.changeOf(request);
        if (change instanceof Change.SavedTrim) {
            // The command may have saved it in another file than the server's.
            settings.followFile();
            return Wire.done();
        } else if (change instanceof Change.Trim || change instanceof Change.StepTrim) {
            // Or a trim that was saved a moment ago would later undo this one.
            settings.followFile();
        } else if (change instanceof Change.ShowOver over && !over.overlay().isMessage()) {
            own(over.overlay().id());
        } else if (change instanceof Change.Remove removal) {
            Optional.ofNullable(layers.remove(removal.overlay())).ifPresent(Runnable::run);
        }
        if (!request.has(Wire.TURN)) {
            session.change(change);
            return Wire.done();
        }
        JsonObject reply = Wire.done();
        if (turns.begin(this, WAIT_FOR_TURN)) {
            Steps.runAll(() -> session.change(change), () -> turns.finish(this));
        } else {
            reply.addProperty(Wire.TURN, false);
        }
        return reply;
    }

    private void own(long layer) {
        layers.put(layer, session.keys().onLayer(layer, new KeyHub.LayerListener() {
            @Override
            public void key(KeyEvent event) {
                JsonObject message = Json.of(event);
                message.addProperty(Wire.LAYER, layer);
                post(message);
            }

            @Override
            public void ended() {
                layers.remove(layer);
                post(Wire.of(Wire.LAYER, new JsonPrimitive(layer)));
            }
        }));
    }

    private void post(JsonObject event) {
        events.add(() -> send(event));
    }

    private void send(JsonObject message) {
        try {
            link.send(message);
        } catch (IOException gone) {
            // The channel is closed now, which ends the reading too.
            return;
        }
    }
}
