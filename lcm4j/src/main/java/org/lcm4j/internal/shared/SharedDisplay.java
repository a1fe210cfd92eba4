package org.lcm4j.internal.shared;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcm4j.CharacterLcd;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.Settings;
import org.lcm4j.Status;
import org.lcm4j.api.Backlight;
import org.lcm4j.api.Volts;
import org.lcm4j.api.board.Clock;
import org.lcm4j.internal.Warnings;
import org.lcm4j.internal.keys.KeyHub;
import org.lcm4j.internal.layers.Compositor;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.layers.Layer;
import org.lcm4j.internal.layers.LayerLevel;
import org.lcm4j.internal.lcd.OpenLcd;
import org.lcm4j.sim.internal.render.Snapshot;

/**
 * What a server adds to an open display: a backlight that goes off for a time and comes back at its level, power-down
 * until the next drawing, and screenshots. Thread-safe: its state is under the display's own lock.
 */
public final class SharedDisplay implements AutoCloseable {
    private static final Duration STATUS_PERIOD = Duration.ofSeconds(1);

    private final OpenLcd lcd;
    private final Compositor compositor;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private volatile @Nullable SettingsWatch watch;
    private final AtomicReference<@Nullable Object> saver = new AtomicReference<>();
    private volatile double litLevel;
    private @Nullable Layer darkLayer;
    private Duration idleTime = Duration.ZERO;
    private Clock.@Nullable Repetition idleTimer;
    private long idleRound;
    private boolean idle;
    private boolean darkened;
    private OptionalDouble levelToRestore = OptionalDouble.empty();
    private int shift;

    public SharedDisplay(Lcd lcd) {
        this(lcd, 1);
    }

    /** Takes the level that "on" stands for while the backlight has had no other above 0. */
    public SharedDisplay(Lcd lcd, double litLevel) {
        this.lcd = (OpenLcd) lcd;
        double level = lcd.status().backlightLevel().orElse(0);
        this.litLevel = level > 0 ? level : litLevel;
        compositor = Compositor.of(lcd);
        compositor.onChange(() -> {
            // A drawing that is on the glass must not be reported as failed because the light did.
            Warnings.survive("changing the backlight", this::followDarkness);
            changed();
        });
    }

    public Lcd lcd() {
        return lcd;
    }

    /** Adds a listener to changes of glass, light and status, and returns what removes it. It must not block. */
    public Runnable onChange(Runnable listener) {
        listeners.add(listener);
        // A fade and the temperature change the status with no call to tell of it.
        AtomicReference<Status> last = new AtomicReference<>(lcd.status());
        Clock.Repetition timer = Clock.system().every(STATUS_PERIOD, () -> {
            Status now = lcd.status();
            if (!now.equals(last.getAndSet(now))) {
                listener.run();
            }
        });
        lcd.onClose(timer::cancel, () -> {});
        return () -> {
            timer.cancel();
            listeners.remove(listener);
        };
    }

    /** Tells the listeners. */
    public void changed() {
        listeners.forEach(Runnable::run);
    }

    /** Draws for a command or an application, which starts a module that was powered down. */
    public void draw(Drawing drawing) {
        lcd.locked(() -> {
            compositor.show(drawing);
            resume();
            if (drawing.time().isPresent()) {
                endIdle();
            }
        });
    }

    /** As {@link #draw}, on a message or a menu that lasts until its layer is closed. */
    public void draw(Layer layer, Drawing drawing) {
        lcd.locked(() -> {
            layer.show(drawing);
            resume();
        });
    }

    /** Opens the layer of a message or a menu, which lights an idle display. */
    public Layer open(LayerLevel level) {
        lcd.locked(this::endIdle);
        return compositor.open(level);
    }

    public void powerDown() {
        lcd.suspend();
    }

    public void wake() {
        lcd.locked(() -> {
            lcd.wake();
            resume();
        });
    }

    private void resume() {
        lcd.resume();
        followDarkness();
    }

    /** Returns the last level above 0 that the backlight was given. */
    public double litLevel() {
        return litLevel;
    }

    /** Takes the backlight to a level for a command. That level stands until the light is next darkened. */
    public void light(double level, Consumer<Backlight> change) {
        lcd.locked(() -> {
            change.accept(lcd.backlight());
            litLevel = level > 0 ? level : litLevel;
            levelToRestore = OptionalDouble.empty();
            endIdle();
        });
    }

    /** Keeps the backlight off while this layer shows, or for null no longer. */
    public void darkenWhileShowing(@Nullable Layer layer) {
        lcd.locked(() -> {
            darkLayer = layer;
            followDarkness();
        });
    }

    /** Turns the backlight off this long after the last key or message, or never if that is zero. */
    public void idleAfter(Duration time) {
        lcd.locked(() -> {
            idleTime = time;
            endIdle();
        });
        KeyHub.of(lcd.keys()).watch(event -> lcd.locked(this::endIdle));
    }

    private void endIdle() {
        long round = ++idleRound;
        stopIdleTimer();
        if (!idleTime.isZero()) {
            Runnable darken = () -> lcd.locked(() -> beginIdle(round));
            idleTimer =
                    lcd.board().clock().every(idleTime, () -> Warnings.survive("darkening an idle display", darken));
        }
        idle = false;
        followDarkness();
    }

    private void beginIdle(long round) {
        // The timer may have waited for the lock while a key or a message began another round.
        if (round == idleRound) {
            idle = true;
            followDarkness();
            stopIdleTimer();
        }
    }

    private void stopIdleTimer() {
        if (idleTimer != null) {
            idleTimer.cancel();
            idleTimer = null;
        }
    }

    // A display with no level has no backlight wired, and a network client must not make it claim a PWM channel.
    private void followDarkness() {
        boolean dark = idle || (darkLayer != null && compositor.isShowing(darkLayer));
        if (dark != darkened && !lcd.isSuspended()) {
            levelToRestore = dark ? lcd.status().backlightLevel() : levelToRestore;
            darkened = dark;
            levelToRestore.ifPresent(level -> lcd.backlight().set(dark ? 0 : level));
            changed();
        }
    }

    /** Adds to the trim in one step, so that changes made at once all count. */
    public void stepTrim(Volts step) {
        lcd.locked(() -> stepTrim(graphic(), step));
    }

    /** Adds to the trim of a display that nobody else is using. */
    public static void stepTrim(GraphicLcd lcd, Volts step) {
        lcd.setTrim(new Volts(Math.round((lcd.status().trim().value() + step.value()) * 1000) / 1000.0));
    }

    public void shift(int cells) {
        if (!(lcd instanceof CharacterLcd characters)) {
            throw new UnsupportedOperationException(lcd.module() + " is a graphic module; that takes a character one");
        }
        lcd.locked(() -> {
            characters.setShift(cells);
            shift = cells;
        });
    }

    public GraphicLcd graphic() {
        if (lcd instanceof GraphicLcd dots) {
            return dots;
        }
        throw new UnsupportedOperationException(lcd.module() + " is a character module; that takes a graphic one");
    }

    public byte[] screenshot(Snapshot format) {
        AtomicReference<Supplier<byte[]>> picture = new AtomicReference<>();
        lcd.locked(() -> picture.set(Screenshots.take(lcd, shift, format)));
        return Objects.requireNonNull(picture.get()).get();
    }

    /** Lets one client at a time change the trim and save it, so that no older value is saved last. */
    public boolean tryBeginSave(Object client) {
        boolean granted = saver.compareAndSet(null, client) || client.equals(saver.get());
        settingsWatch().filter(unused -> granted).ifPresent(SettingsWatch::followFile);
        return granted;
    }

    public void endSave(Object client) {
        saver.compareAndSet(client, null);
    }

    /** Follows the file of the settings that the display was opened with. */
    public void follow(Settings settings, Consumer<String> warnings) {
        watch = new SettingsWatch(settings, lcd, warnings);
    }

    public Optional<SettingsWatch> settingsWatch() {
        return Optional.ofNullable(watch);
    }

    /** Ends idle or LCDproc darkness, since the display's next owner would take darkness for the chosen level. */
    @Override
    public void close() {
        settingsWatch().ifPresent(SettingsWatch::close);
        lcd.locked(() -> {
            darkLayer = null;
            idleTime = Duration.ZERO;
            endIdle();
        });
    }
}
