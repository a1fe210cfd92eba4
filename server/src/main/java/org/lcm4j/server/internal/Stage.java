package org.lcm4j.server.internal;

import java.time.Duration;
import java.util.OptionalDouble;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.lcm4j.Lcd;
import org.lcm4j.api.Backlight;

/**
 * The glass and the backlight, as commands and LCDproc's clients share them. An LCDproc screen covers the commands'
 * picture, except for a while after that was drawn. Thread-safe.
 */
public final class Stage {
    private static final Duration COMMAND_HOLD = Duration.ofSeconds(4);

    /**
     * An LCDproc screen at one moment.
     *
     * @param urgent whether it covers even a picture that has just been drawn
     */
    public record Cover(Picture picture, boolean urgent, boolean lit) {}

    // Fair, so that an animation at full speed cannot keep a screenshot waiting.
    private final ReentrantLock lock = new ReentrantLock(true);
    private final Lcd lcd;
    private final LongSupplier nanos;
    private volatile Picture commanded;
    private volatile Runnable onDisplaced = () -> {};
    private @Nullable Cover shown;
    private long heldUntil;

    private boolean darkened;
    private OptionalDouble levelToRestore = OptionalDouble.empty();

    public Stage(Lcd lcd, LongSupplier nanos) {
        this.lcd = lcd;
        this.nanos = nanos;
        this.commanded = Picture.of(lcd);
        this.heldUntil = nanos.getAsLong();
    }

    public Lcd lcd() {
        return lcd;
    }

    /** Names whom to tell when a command has taken the glass from a cover. */
    public void onDisplaced(Runnable listener) {
        onDisplaced = listener;
    }

    /** Returns the picture that commands have last asked for, covered or not. */
    public Picture commanded() {
        return commanded;
    }

    public void command(Picture picture) {
        locked(() -> {
            commanded = picture;
            heldUntil = nanos.getAsLong() + COMMAND_HOLD.toNanos();
            if (shown != null && shown.urgent()) {
                return;
            }
            if (shown != null) {
                shown = null;
                onDisplaced.run();
            }
            picture.showOn(lcd);
            darken(false);
        });
    }

    /** Shows a cover, or the commands' picture for null. Returns the nanoseconds until it may be shown, or 0 if it is. */
    public long cover(@Nullable Cover cover) {
        lock.lock();
        try {
            long wait = cover == null || cover.urgent() ? 0 : Math.max(0, heldUntil - nanos.getAsLong());
            Cover before = shown;
            shown = wait == 0 ? cover : null;
            if (shown != null || before != null) {
                (shown == null ? commanded : shown.picture()).showOn(lcd);
            }
            darken(shown != null && !shown.lit());
            return wait;
        } finally {
            lock.unlock();
        }
    }

    /** Changes the backlight for a command, whose level then stands until a cover next turns the light off. */
    public void light(Consumer<Backlight> change) {
        locked(() -> {
            change.accept(lcd.backlight());
            levelToRestore = OptionalDouble.empty();
        });
    }

    /** Undoes a cover's darkness, which the next owner of the display would otherwise take for the chosen level. */
    public void restoreLight() {
        locked(() -> darken(false));
    }

    // A display with no level has no backlight wired, and a network client must not make it claim a PWM channel.
    private void darken(boolean dark) {
        if (dark == darkened) {
            return;
        }
        if (dark) {
            levelToRestore = lcd.status().backlightLevel();
        }
        darkened = dark;
        levelToRestore.ifPresent(level -> lcd.backlight().set(dark ? 0 : level));
    }

    private void locked(Runnable action) {
        lock.lock();
        try {
            action.run();
        } finally {
            lock.unlock();
        }
    }
}
