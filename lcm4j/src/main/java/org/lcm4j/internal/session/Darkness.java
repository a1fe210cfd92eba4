package org.lcm4j.internal.session;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.board.Clock;
import org.lcm4j.internal.DisplayLock;
import org.lcm4j.internal.layers.Compositor;

/** Decides when the backlight is off although it has a level: while the display is idle, or a layer wants that. */
final class Darkness {
    private Runnable startTimer = () -> {};
    private Duration idleTime = Duration.ZERO;
    private Clock.@Nullable Repetition timer;
    private long round;
    private boolean isIdle;
    private boolean isLayerDark;
    private boolean isOverruled;

    boolean isDark() {
        return isIdle || (isLayerDark && !isOverruled);
    }

    /** Takes zero for never. {@code onIdle} runs under the lock. */
    void idleAfter(Duration time, DisplayLock lock, Runnable onIdle) {
        idleTime = time;
        startTimer = () -> {
            long started = round;
            timer = lock.clock()
                    .every(
                            time,
                            () -> lock.inBackground(() -> {
                                // The timer may have waited for the lock while a key began another round.
                                if (started == round) {
                                    stopTimer();
                                    isIdle = true;
                                    onIdle.run();
                                }
                            }));
        };
        noteUse();
    }

    Duration idleTime() {
        return idleTime;
    }

    /** Starts the idle time again, as a key or a message does. */
    void noteUse() {
        isIdle = false;
        stopTimer();
        if (!idleTime.isZero()) {
            startTimer.run();
        }
    }

    /** Ends all darkness, since nothing would once the display is closed. */
    void end() {
        idleTime = Duration.ZERO;
        noteLevel();
    }

    /** A level that someone has just asked for stands until the light is next darkened. */
    void noteLevel() {
        isOverruled = true;
        noteUse();
    }

    void follow(Compositor layers) {
        isOverruled &= isLayerDark;
        isLayerDark = layers.isDark();
    }

    private void stopTimer() {
        round++;
        if (timer != null) {
            timer.cancel();
            timer = null;
        }
    }
}
