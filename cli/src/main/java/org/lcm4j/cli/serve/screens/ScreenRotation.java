package org.lcm4j.cli.serve.screens;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Chooses the screen to show: one of the highest priority, each for its duration. */
public final class ScreenRotation {
    private final List<RotatingScreen> screens = new ArrayList<>();
    private @Nullable RotatingScreen current;
    private long shownAtAge;
    private long now;

    /** While a menu is open no screen shows, and the screens are told so. */
    boolean covered;

    public @Nullable RotatingScreen current() {
        return current;
    }

    public void add(RotatingScreen screen) {
        screens.add(screen);
    }

    public void remove(RotatingScreen screen) {
        if (screen.equals(current)) {
            // It stays in the list for a moment, so that the turn passes to the one after it.
            screen.priority = Priority.HIDDEN;
            show(bestAfter(screen));
        }
        screens.remove(screen);
        screen.removed();
    }

    /** Goes on to the next (1) or the previous (-1) screen of the present one's priority, which a hold passes to. */
    void step(int direction) {
        RotatingScreen from = current;
        if (from != null) {
            List<RotatingScreen> equal = screens.stream()
                    .filter(each -> each.priority == from.priority)
                    .toList();
            RotatingScreen next = equal.get(Math.floorMod(equal.indexOf(from) + direction, equal.size()));
            next.isHeld = from.isHeld && next.getClass() == from.getClass();
            show(next);
        }
    }

    /** Gives a screen a whole turn from now, unless one of a higher priority shows. */
    void turnTo(RotatingScreen screen) {
        if (current != null && !current.priority.isAbove(screen.priority)) {
            show(screen);
            shownAtAge = screen.age;
        }
    }

    /** Counts the time since the last call towards the screen that has been showing. */
    void advanceTo(long tick) {
        if (current != null) {
            current.age += tick - now;
        }
        now = tick;
    }

    void choose() {
        if (current != null && current.age >= current.expiry) {
            remove(current);
        }
        RotatingScreen best = covered ? null : bestAfter(null);
        if (current == null || best == null || best.priority.isAbove(current.priority)) {
            show(best);
        } else if (!current.isHeld && current.priority.rotates() && current.age - shownAtAge >= current.duration) {
            show(bestAfter(current));
        }
    }

    /** Returns the ticks until {@link #choose} would choose otherwise, or {@link RotatingScreen#NEVER}. */
    long ticksUntilChange() {
        if (current == null) {
            return RotatingScreen.NEVER;
        }
        long left = current.expiry == RotatingScreen.NEVER ? RotatingScreen.NEVER : current.expiry - current.age;
        boolean givesWay = !current.isHeld && current.priority.rotates() && !current.equals(bestAfter(current));
        return givesWay ? Math.min(left, shownAtAge + current.duration - current.age) : left;
    }

    private @Nullable RotatingScreen bestAfter(@Nullable RotatingScreen previous) {
        int start = screens.indexOf(previous) + 1;
        RotatingScreen best = null;
        for (int i = 0; i < screens.size(); i++) {
            RotatingScreen screen = screens.get((start + i) % screens.size());
            if (screen.priority.isAbove(best == null ? Priority.HIDDEN : best.priority)) {
                best = screen;
            }
        }
        return best;
    }

    private void show(@Nullable RotatingScreen next) {
        if (Objects.equals(next, current)) {
            return;
        }
        if (current != null) {
            current.isHeld = false;
            current.disappeared();
        }
        if (next != null) {
            next.appeared();
            shownAtAge = next.age;
        }
        current = next;
    }
}
