package org.lcm4j.internal.socket;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.lang.reflect.RecordComponent;
import java.util.Objects;
import org.lcm4j.api.HardwareException;
import org.lcm4j.internal.session.Change;
import org.lcm4j.internal.session.SessionJson;

/** The members of the objects that a {@link SocketSession} and a server exchange. Only the manual's are promised. */
public final class Wire {
    public static final String HELLO = "hello";
    public static final String ASK = "ask";
    public static final String CHANGE = "change";
    /** On a request, that it is a command's whole picture; on a reply, that another command has the turn. */
    public static final String TURN = "turn";

    public static final String STATUS = "status";
    public static final String ERR = "err";
    public static final String VALUE = "value";
    public static final String KEY = "key";
    public static final String KIND = "kind";
    public static final String LAYER = "layer";
    public static final String SHAPE = "shape";

    private static final String THROWN = "thrown";

    private Wire() {}

    public static JsonObject of(String member, JsonElement value) {
        JsonObject message = new JsonObject();
        message.add(member, value);
        return message;
    }

    static JsonObject request(Change change) {
        JsonObject request = of(CHANGE, new JsonPrimitive(change.getClass().getSimpleName()));
        request.add(VALUE, SessionJson.GSON.toJsonTree(change));
        return request;
    }

    /** Returns the change that a request asks for. */
    public static Change changeOf(JsonObject request) {
        try {
            Class<?> kind = Class.forName(
                    Change.class.getName() + "$" + request.get(CHANGE).getAsString());
            Change change = SessionJson.GSON.fromJson(request.get(VALUE), kind.asSubclass(Change.class));
            // Gson leaves a missing field null, and only a light has any that may be.
            if (kind.isRecord() && kind != Change.Light.class) {
                for (RecordComponent field : kind.getRecordComponents()) {
                    Objects.requireNonNull(field.getAccessor().invoke(change));
                }
            }
            return Objects.requireNonNull(change);
        } catch (ReflectiveOperationException | RuntimeException e) {
            throw e.getCause() instanceof IllegalArgumentException wrong
                    ? wrong
                    : new IllegalArgumentException(
                            "the server does not know that change; restart it if lcmctl has been upgraded", e);
        }
    }

    public static JsonObject done() {
        return of(STATUS, new JsonPrimitive(0));
    }

    public static JsonObject done(Object value) {
        JsonObject reply = done();
        reply.add(VALUE, SessionJson.GSON.toJsonTree(value));
        return reply;
    }

    /** Returns the reply for a failure, from which {@link #check} throws the same kind again. */
    public static JsonObject failed(RuntimeException failure) {
        boolean isInput =
                failure instanceof IllegalArgumentException || failure instanceof UnsupportedOperationException;
        JsonObject reply = of(STATUS, new JsonPrimitive(isInput ? 2 : 1));
        reply.addProperty("out", "");
        reply.addProperty(ERR, Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
        if (failure instanceof UnsupportedOperationException || failure instanceof IllegalStateException) {
            reply.addProperty(THROWN, isInput ? "unsupported" : "state");
        }
        return reply;
    }

    static void check(JsonObject reply) {
        int status = reply.get(STATUS).getAsInt();
        if (status != 0) {
            String message = reply.get(ERR).getAsString();
            if (reply.has(THROWN)) {
                throw status == 2 ? new UnsupportedOperationException(message) : new IllegalStateException(message);
            }
            throw status == 2 ? new IllegalArgumentException(message) : new HardwareException(message);
        }
    }

    static <R> R valueOf(JsonObject reply, Class<R> type) {
        check(reply);
        return SessionJson.GSON.fromJson(reply.get(VALUE), type);
    }
}
