package org.lcm4j.internal.layers;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.internal.Decimals;

/**
 * A layer over the picture. It covers only the rows that it has been given. A menu's layer has the keys while it is the
 * topmost menu.
 *
 * @param id names it, so that it can be drawn on again
 * @param time how long it lasts from this drawing on; zero for until it is removed
 * @param isDark whether the backlight is off while it shows
 */
public record Overlay(long id, Level level, Duration time, boolean isDark) {
    /** The id of no layer. */
    public static final long NONE = 0;

    private static final Duration LONGEST_TIME = Duration.ofDays(1);

    /** Where a layer lies, from the bottom up. Within a level, the newest layer is on top. */
    public enum Level {
        /** A page or an LCDproc screen. It gives way for 4 seconds after the picture has been drawn on. */
        SCREEN,
        /** An LCDproc screen that does not give way. */
        URGENT_SCREEN,
        MESSAGE,
        MENU,
        /** The next key ends it, and does nothing else. */
        ALERT
    }

    public Overlay {
        Objects.requireNonNull(level);
        Checks.range("the seconds of a layer", (double) time.toSeconds(), 0, (double) LONGEST_TIME.toSeconds());
    }

    /** Returns a new one, whose id no other program will choose. */
    public static Overlay at(Level level) {
        return new Overlay(ThreadLocalRandom.current().nextLong(1, Long.MAX_VALUE), level, Duration.ZERO, false);
    }

    public static Overlay message(Duration time) {
        return at(Level.MESSAGE).lasting(time);
    }

    public Overlay lasting(Duration wanted) {
        if (wanted.isNegative() || wanted.isZero() || wanted.compareTo(LONGEST_TIME) > 0) {
            throw new IllegalArgumentException("a message must last more than 0 and at most " + LONGEST_TIME.toSeconds()
                    + " seconds (a day), not " + Decimals.of(wanted.getSeconds() + wanted.getNano() / 1e9, 3));
        }
        return new Overlay(id, level, wanted, isDark);
    }

    public Overlay dark() {
        return new Overlay(id, level, time, true);
    }

    /** Returns whether it is a timed message or an alert, which go on after whoever showed them has gone. */
    public boolean isMessage() {
        return level == Level.ALERT || (level == Level.MESSAGE && !time.isZero());
    }
}
