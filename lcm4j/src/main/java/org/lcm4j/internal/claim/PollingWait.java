package org.lcm4j.internal.claim;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.HardwareException;

/** Paces a wait for another process, and says once that it is waiting. */
public final class PollingWait {
    private static final long POLL_MILLIS = 10;
    private static final long QUIET_NANOS = 2_000_000_000L;

    private final long since = System.nanoTime();
    private @Nullable Consumer<String> notices;

    public PollingWait(@Nullable Consumer<String> notices) {
        this.notices = notices;
    }

    public void pause() {
        if (notices != null && System.nanoTime() - since > QUIET_NANOS) {
            notices.accept("waiting for another command to finish with the display");
            notices = null;
        }
        try {
            Thread.sleep(POLL_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new HardwareException("interrupted while another command had the display", e);
        }
    }
}
