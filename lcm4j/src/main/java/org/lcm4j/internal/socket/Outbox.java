package org.lcm4j.internal.socket;

import com.google.gson.JsonObject;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.HardwareException;
import org.lcm4j.internal.session.Change;

/**
 * The requests that a server has not answered, oldest first. Only the first is ever on its way, so a server that stalls
 * fills no buffer, and a newer drawing can take the place of one that it would hide. Not thread-safe.
 */
final class Outbox {
    private static final int MOST_WAITING = 256;

    /**
     * A request and its reply.
     *
     * @param lasting the change, if it is to wait for a server however long that takes
     */
    record Letter(JsonObject request, @Nullable Change lasting, CompletableFuture<JsonObject> reply) {}

    private final Deque<Letter> waiting = new ArrayDeque<>();
    private @Nullable Letter onItsWay;

    void add(Letter letter) {
        drop(older -> hides(letter.lasting, older.lasting), older -> older.reply.complete(Wire.done()));
        if (waiting.size() >= MOST_WAITING) {
            throw new HardwareException("the server has taken nothing for a long time; restart it");
        }
        waiting.add(letter);
    }

    private static boolean hides(@Nullable Change newer, @Nullable Change older) {
        if (newer instanceof Change.Show next && older instanceof Change.Show first) {
            return next.drawing().isWhole()
                    || (Objects.equals(
                                    next.drawing().place().row(),
                                    first.drawing().place().row())
                            && next.drawing().rows() >= first.drawing().rows());
        }
        return older instanceof Change.ShowOver first
                && (newer instanceof Change.ShowOver next
                        ? next.overlay().id() == first.overlay().id()
                        : newer instanceof Change.Remove removal
                                && removal.overlay() == first.overlay().id());
    }

    /** Returns what to send now, if anything. */
    Optional<JsonObject> next() {
        if (onItsWay != null || waiting.isEmpty()) {
            return Optional.empty();
        }
        onItsWay = waiting.remove();
        return Optional.of(onItsWay.request);
    }

    void answer(JsonObject reply) {
        if (onItsWay != null) {
            onItsWay.reply.complete(reply);
        }
        onItsWay = null;
    }

    /** Takes back a request whose caller has given up, unless it has been sent. */
    void withdraw(Letter letter) {
        waiting.remove(letter);
    }

    /** Keeps what lasts for the next server, and fails the rest. */
    void serverLost(RuntimeException why) {
        if (onItsWay != null) {
            waiting.addFirst(onItsWay);
        }
        onItsWay = null;
        waiting.forEach(letter -> letter.reply.completeExceptionally(why));
        waiting.removeIf(letter -> letter.lasting == null);
    }

    boolean isEmpty() {
        return onItsWay == null && waiting.isEmpty();
    }

    /** Returns whether a caller has already given up on the request that is on its way. */
    boolean isStalled() {
        return onItsWay != null && onItsWay.reply.isCancelled();
    }

    private void drop(Predicate<Letter> which, Consumer<Letter> each) {
        waiting.stream().filter(which).forEach(each);
        waiting.removeIf(which);
    }
}
