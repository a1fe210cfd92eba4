package org.lcm4j.cli.serve.http;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;

/** Streams server-sent events to each client that follows the display. */
final class ChangeEvents {
    /** Tells of each change and each key, and of nothing else. */
    static final Feed CHANGES = (hasChanged, keys) -> (hasChanged ? "data: changed\n\n" : "")
            + keys.stream().map(key -> "event: key\ndata: " + key + "\n\n").collect(Collectors.joining());

    private static final int MOST_STREAMS = 16;
    private static final int MOST_WAITING_KEYS = 256;
    private static final long SHORTEST_GAP_MILLIS = 50;

    /** What one client is told. */
    interface Feed {
        /** Returns the events to send now, which may be none. It is asked at once, and then after each change or key. */
        String next(boolean hasChanged, List<String> keys);

        /** Returns how soon it is to be asked again even if nothing happens. */
        default Duration pause() {
            return Duration.ofDays(1);
        }
    }

    private static final class Follower {
        final Semaphore news = new Semaphore(0);
        final AtomicBoolean hasChanged = new AtomicBoolean(true);
        final BlockingQueue<String> keys = new ArrayBlockingQueue<>(MOST_WAITING_KEYS);
    }

    private final Deque<Follower> followers = new ConcurrentLinkedDeque<>();

    /** Never waits for a client, so it may be called under the display's lock. */
    void changed() {
        for (Follower follower : followers) {
            follower.hasChanged.set(true);
            follower.news.release();
        }
    }

    void key(String json) {
        for (Follower follower : followers) {
            follower.keys.offer(json);
            follower.news.release();
        }
    }

    /** Streams until the time is up. A browser then connects again. */
    void stream(HttpExchange client, long seconds, Feed feed) throws IOException, InterruptedException {
        client.getResponseHeaders().set("Content-Type", "text/event-stream");
        // Otherwise nginx holds the events back.
        client.getResponseHeaders().set("X-Accel-Buffering", "no");
        client.sendResponseHeaders(200, 0);
        OutputStream out = client.getResponseBody();
        out.write("retry: 1000\n".getBytes(StandardCharsets.UTF_8));
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
        Follower follower = new Follower();
        followers.add(follower);
        // A client that has gone shows only at the next write, so the oldest makes room.
        endAllBut(MOST_STREAMS);
        try {
            while (followers.contains(follower) && end - System.nanoTime() > 0) {
                follower.news.drainPermits();
                List<String> keys = new ArrayList<>();
                follower.keys.drainTo(keys);
                out.write(feed.next(follower.hasChanged.getAndSet(false), keys).getBytes(StandardCharsets.UTF_8));
                out.flush();
                Thread.sleep(SHORTEST_GAP_MILLIS);
                if (followers.contains(follower)) {
                    follower.news.tryAcquire(
                            Math.min(feed.pause().toNanos(), end - System.nanoTime()), TimeUnit.NANOSECONDS);
                }
            }
        } finally {
            followers.remove(follower);
        }
    }

    synchronized void endAllBut(int newest) {
        while (followers.size() > newest) {
            Optional.ofNullable(followers.poll()).ifPresent(oldest -> oldest.news.release());
        }
    }
}
