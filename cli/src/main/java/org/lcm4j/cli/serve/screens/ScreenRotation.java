package org.lcm4j.cli.serve.lcdproc;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lcm4j.cli.serve.lcdproc.ClientScreen.Priority;

/** Chooses the screen to show: one of the highest priority, each for its duration. Tells their clients. */
final class ScreenRotation {
    private final List<ClientScreen> screens = new ArrayList<>();

    @Nullable
    ClientScreen current;

    private long shownAtAge;
    private long now;
    /** While a menu is open no screen shows, and the clients are told so. */
    boolean covered;
    /** Whether a key has stopped the rotation. */
    boolean held;

    void add(ClientScreen screen) {
        screens.add(screen);
    }

    void remove(ClientScreen screen) {
        if (screen.equals(current)) {
            // It stays in the list for a moment, so that the turn passes to the one after it.
            screen.priority = Priority.HIDDEN;
            show(bestAfter(screen));
        }
        screens.remove(screen);
        screen.client.screens.remove(screen.id);
    }

    /** Goes on to the next (1) or the previous (-1) screen of the present one's priority. */
    void step(int direction) {
        List<ClientScreen> equal = screens.stream()
                .filter(each -> current != null && each.priority == current.priority)
                .toList();
        if (!equal.isEmpty()) {
            show(equal.get(Math.floorMod(equal.indexOf(current) + direction, equal.size())));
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
        ClientScreen best = covered ? null : bestAfter(null);
        if (current == null || best == null || best.priority.isAbove(current.priority)) {
            show(best);
        } else if (!held && current.priority.rotates() && current.age - shownAtAge >= current.duration) {
            show(bestAfter(current));
        }
    }

    /** Returns the ticks until {@link #choose} would choose otherwise, or {@link ClientScreen#NEVER}. */
    long ticksUntilChange() {
        if (current == null) {
            return ClientScreen.NEVER;
        }
        long left = current.expiry == ClientScreen.NEVER ? ClientScreen.NEVER : current.expiry - current.age;
        boolean givesWay = !held && current.priority.rotates() && !current.equals(bestAfter(current));
        return givesWay ? Math.min(left, shownAtAge + current.duration - current.age) : left;
    }

    private @Nullable ClientScreen bestAfter(@Nullable ClientScreen previous) {
        int start = screens.indexOf(previous) + 1;
        ClientScreen best = null;
        for (int i = 0; i < screens.size(); i++) {
            ClientScreen screen = screens.get((start + i) % screens.size());
            if (screen.priority.isAbove(best == null ? Priority.HIDDEN : best.priority)) {
                best = screen;
            }
        }
        return best;
    }

    private void show(@Nullable ClientScreen next) {
        if (Objects.equals(next, current)) {
            return;
        }
        if (current != null) {
            current.client.send("ignore " + current.id);
        }
        if (next != null) {
            next.client.send("listen " + next.id);
            shownAtAge = next.age;
        }
        current = next;
    }
}
