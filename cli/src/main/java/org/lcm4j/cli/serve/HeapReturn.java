package org.lcm4j.cli.serve;

import java.time.Duration;
import org.lcm4j.api.board.Clock;

/** Gives back the heap that a large picture or font took. An idle server would never collect, and so keep it for good. */
final class HeapReturn implements Runnable {
    private static final Duration PERIOD = Duration.ofSeconds(10);
    private static final long NOTABLE_BYTES = 2 << 20;
    // ImageIO's streams have finalizers, so what they hold goes only in the second.
    private static final int COLLECTIONS = 2;

    private long lastSize = Runtime.getRuntime().totalMemory();
    private int collectionsDue;

    private HeapReturn() {}

    static Clock.Repetition start() {
        return Clock.system().every(PERIOD, new HeapReturn());
    }

    @Override
    public void run() {
        if (Runtime.getRuntime().totalMemory() > lastSize + NOTABLE_BYTES) {
            collectionsDue = COLLECTIONS;
        } else if (collectionsDue > 0) {
            collectionsDue--;
            System.gc();
        }
        lastSize = Runtime.getRuntime().totalMemory();
    }
}
