package org.lcm4j.cli.serve.http;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;

/** Tells each open page when the display has changed, as server-sent events. A still display sends nothing. */
final class ChangeEvents {
    private static final int MOST_PAGES = 16;
    private static final long SHORTEST_GAP_MILLIS = 50;
    private static final byte[] EVENT = "retry: 1000\ndata: changed\n\n".getBytes(StandardCharsets.US_ASCII);

    private final Deque<HttpExchange> pages = new ArrayDeque<>();
    private long changes;

    /** Never waits for a page, so it may be called under the display's lock. */
    synchronized void changed() {
        changes++;
        notifyAll();
    }

    /** Sends one event at once and one after each change, until the time is up. The browser then connects again. */
    void stream(HttpExchange page, long seconds) throws IOException, InterruptedException {
        page.getResponseHeaders().set("Content-Type", "text/event-stream");
        page.sendResponseHeaders(200, 0);
        OutputStream out = page.getResponseBody();
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
        add(page);
        try {
            for (long sent = awaitChange(page, -1, end); sent >= 0; sent = awaitChange(page, sent, end)) {
                out.write(EVENT);
                out.flush();
                Thread.sleep(SHORTEST_GAP_MILLIS);
            }
        } finally {
            remove(page);
        }
    }

    /** A page that was closed shows only at the next write, so the oldest makes room. */
    private synchronized void add(HttpExchange page) {
        if (pages.size() == MOST_PAGES) {
            pages.removeFirst();
            notifyAll();
        }
        pages.addLast(page);
    }

    synchronized void endStreams() {
        pages.clear();
        notifyAll();
    }

    private synchronized void remove(HttpExchange page) {
        pages.remove(page);
    }

    /** Returns the count of changes once it differs from the one sent, or -1 when the page's stream should end. */
    private synchronized long awaitChange(HttpExchange page, long sent, long end) throws InterruptedException {
        while (pages.contains(page) && end - System.nanoTime() > 0) {
            if (changes != sent) {
                return changes;
            }
            TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
        }
        return -1;
    }
}
