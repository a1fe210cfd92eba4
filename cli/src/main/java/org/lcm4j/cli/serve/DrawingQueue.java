package org.lcm4j.cli.serve;

import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets one client at a time change the picture, in the order of their asking. A turn lasts until its client leaves, or
 * has been silent for too long while another waits.
 */
final class DrawingQueue {
    static final Duration LONGEST_SILENCE = Duration.ofSeconds(3);

    private final LongSupplier nanos;
    private final Map<Object, Long> lastHeard = new LinkedHashMap<>();
    private @Nullable Object calling;

    DrawingQueue(LongSupplier nanos) {
        this.nanos = nanos;
    }

    /** Returns whether the client may make a call, which it must {@link #finish}. If not, it keeps its place by asking. */
    synchronized boolean begin(Object client, Duration wait) throws InterruptedException {
        lastHeard.put(client, nanos.getAsLong());
        if (!isFirst(client) && !wait.isZero()) {
            long deadline = System.nanoTime() + wait.toNanos();
            for (long left = wait.toNanos(); left > 0 && !isFirst(client); left = deadline - System.nanoTime()) {
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
            // Whoever waited asks again, so that nothing is drawn for a client that has died meanwhile.
            return false;
        }
        if (isFirst(client)) {
            calling = client;
        }
        return client.equals(calling);
    }

    synchronized void finish(Object client) {
        calling = null;
        lastHeard.put(client, nanos.getAsLong());
    }

    synchronized void leave(Object client) {
        lastHeard.remove(client);
        notifyAll();
    }

    private boolean isFirst(Object client) {
        for (Iterator<Map.Entry<Object, Long>> queue = lastHeard.entrySet().iterator();
                queue.hasNext();
                queue.remove()) {
            Map.Entry<Object, Long> first = queue.next();
            if (first.getKey().equals(client)) {
                return true;
            }
            if (first.getKey().equals(calling) || nanos.getAsLong() - first.getValue() < LONGEST_SILENCE.toNanos()) {
                return false;
            }
        }
        return false;
    }
}
