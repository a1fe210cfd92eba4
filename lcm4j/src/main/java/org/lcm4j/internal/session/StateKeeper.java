package org.lcm4j.internal.session;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.board.Clock;
import org.lcm4j.internal.DisplayLock;

/** Hands a session's state to its store: at once, but for the frames of an animation. Used under the session's lock. */
final class StateKeeper {
    private static final Duration PERIOD = Duration.ofMillis(250);
    private static final int FRAMES_KEPT_AT_ONCE = 4;

    private final DisplayLock lock;
    private final Runnable store;
    private Clock.@Nullable Repetition timer;
    private int frames;
    private boolean hasNewFrame;

    StateKeeper(DisplayLock lock, Runnable store) {
        this.lock = lock;
        this.store = store;
    }

    void keep() {
        store.run();
    }

    /** Keeps the first few frames after a pause at once. Later ones wait for a timer, and so leave no garbage. */
    void keepFrame() {
        if (timer == null) {
            timer = lock.clock().every(PERIOD, () -> lock.inBackground(this::catchUp));
        }
        hasNewFrame = true;
        if (frames < FRAMES_KEPT_AT_ONCE) {
            frames++;
            keep();
        }
    }

    private void catchUp() {
        if (hasNewFrame) {
            hasNewFrame = false;
            keep();
        } else {
            stopTimer();
        }
    }

    void stopTimer() {
        if (timer != null) {
            timer.cancel();
        }
        timer = null;
        frames = 0;
    }
}
