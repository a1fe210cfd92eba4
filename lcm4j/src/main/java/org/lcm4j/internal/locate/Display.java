package org.lcm4j.internal.locate;

import java.io.Closeable;
import java.io.IOException;
import java.io.PrintStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.Settings;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.Volts;
import org.lcm4j.api.board.Clock;
import org.lcm4j.api.internal.pins.BacklightChannels;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.graphics.internal.CellPainter;
import org.lcm4j.internal.layers.Compositor;
import org.lcm4j.internal.lcd.OpenLcd;
import org.lcm4j.internal.settings.ModuleSettings;
import org.lcm4j.internal.settings.Setting;
import org.lcm4j.internal.settings.SettingValues;
import org.lcm4j.internal.shared.SharedDisplay;
import org.lcm4j.internal.socket.Message;
import org.lcm4j.internal.socket.Operation;
import org.lcm4j.internal.socket.RemoteLcd;
import org.lcm4j.keys.Key;
import org.lcm4j.sim.internal.render.Snapshot;

/**
 * The display that a command's settings name: its server's, or else the module on the pins. It tells what the display is
 * like without moving a pin, so that a command can check its input first, and is then opened once.
 */
public class Display implements Closeable {
    final Displays.Output output;
    Settings settings;
    private @Nullable Lcd lcd;
    private final Displays finder;
    private volatile @Nullable DisplayClaim claim;
    private @Nullable SavedDisplayState saved;
    private boolean closed;

    /** What a command is about to do, which decides how gently the module is taken over. */
    public enum Purpose {
        /** Start afresh, with a reset. */
        RESET,
        /** Replace the picture, without a flash if the module has been started in this boot. */
        DRAW,
        /** Draw on the picture that is there. */
        OVERLAY,
        /** Change something other than the picture. */
        ADJUST,
        /** Only ask how it is. */
        ASK;

        boolean draws() {
            return this == RESET || this == DRAW || this == OVERLAY;
        }
    }

    /** Without a claim, it waits for one when it first needs it. */
    Display(Displays finder, @Nullable DisplayClaim claim) {
        this.finder = finder;
        this.output = finder.output;
        this.settings = finder.settings;
        this.claim = claim;
    }

    /** Returns the settings that named it. */
    public final Settings settings() {
        return settings;
    }

    /** Returns the module. */
    public LcdModule module() {
        return server().isPresent() ? server().get().module() : settings.module();
    }

    /** Returns the picture's dots, unless it is a character module. */
    public Optional<FrameSpec> dots() {
        if (server().isPresent()) {
            return server().get() instanceof GraphicLcd served
                    ? Optional.of(new FrameSpec(served.width(), served.height(), served.polarity()))
                    : Optional.empty();
        }
        return module() instanceof GraphicModule graphic
                ? Optional.of(FrameSpec.of(graphic, settings))
                : Optional.empty();
    }

    /** Returns the picture's dots, for something that a character module cannot show. */
    public final FrameSpec dotsFor(String what) {
        return dots().orElseThrow(() -> new IllegalArgumentException(
                what + " needs a graphic module, and " + module() + " shows characters only"));
    }

    /** Returns a blank screen of the display's size. */
    public final TextScreen newScreen() {
        if (server().isPresent()) {
            return new TextScreen(server().get().columns(), server().get().rows());
        }
        if (module() instanceof CharacterModule cells) {
            return new TextScreen(cells.columns(), cells.rows());
        }
        FrameSpec dots = dots().orElseThrow();
        return new TextScreen(CellPainter.columns(dots.width()), CellPainter.rows(dots.height()));
    }

    /** Returns whether its backlight has three colours on three channels. */
    public boolean hasColours() {
        // Asking a served backlight that has no level would have the server claim a PWM channel.
        return isServed()
                ? module().backlight().isRgb()
                        || (server().get().status().backlightLevel().isPresent()
                                && server().get().backlight().isRgb())
                : BacklightChannels.isRgb(module().backlight(), settings.wiring());
    }

    /** Returns the trim that is in force. */
    public Volts trim() {
        awaitTurn();
        return server().map(served -> served.status().trim())
                .or(() -> saved().flatMap(SavedDisplayState::trim))
                .orElseGet(() -> ModuleSettings.trim(SettingValues.of(settings)));
    }

    /** Opens the display, after waiting for any other command that has it. */
    public final Lcd open(Purpose purpose) {
        Lcd open = open(purpose, OptionalDouble.empty());
        if (purpose.draws() && purpose != Purpose.RESET && isAsleep(open)) {
            output.warnings().accept("the display is asleep; 'lcmctl wake' shows the picture");
        }
        return open;
    }

    /** Opens it with the backlight at a level, which it reaches without passing through any other. */
    public final Lcd openLit(double level) {
        return open(Purpose.ADJUST, OptionalDouble.of(level));
    }

    private Lcd open(Purpose purpose, OptionalDouble level) {
        // Outside the monitor, so that a signal need not wait for another command or for a server.
        awaitTurn();
        Lcd open;
        synchronized (this) {
            if (closed || lcd != null) {
                throw new IllegalStateException("a display is opened once");
            }
            open = start(purpose, level);
            lcd = open;
        }
        if (open instanceof RemoteLcd served) {
            introduce(served, purpose);
        }
        return open;
    }

    /** Closes what was opened before, and opens the same module under other settings, awake unless it is only asked. */
    public final Lcd reopen(Settings changed, Purpose purpose) {
        synchronized (this) {
            if (lcd != null && !isServed()) {
                lcd.close();
                claim = null;
                saved = null;
            }
            lcd = null;
            settings = changed;
        }
        Lcd open = open(purpose, OptionalDouble.empty());
        if (purpose != Purpose.ASK && isAsleep(open)) {
            wake(open);
        }
        return open;
    }

    /** Prints the glass if nobody could see it otherwise, and returns whether it did. */
    public boolean printGlass(PrintStream out) {
        return false;
    }

    /** Returns what "on" means for the backlight: the last level above 0 that it had, or else 1. */
    public final double litLevel() {
        awaitTurn();
        return server().map(served -> served.call(Operation.LIT_LEVEL.request()))
                .map(Message::getDouble)
                .or(() -> saved().map(SavedDisplayState::litLevel))
                .orElse(1.0);
    }

    /** Adds to the trim of the open display. Through a server, steps that are made at once all count. */
    public final void stepTrim(Volts step) {
        if (isServed()) {
            server().orElseThrow().call(Operation.STEP_TRIM.request().putDouble(step.value()));
        } else {
            SharedDisplay.stepTrim((GraphicLcd) opened(), step);
        }
    }

    /** Waits until no other command is saving the open display's trim. Others then wait until this is closed. */
    public final void beginSave() {
        server().ifPresent(served -> served.call(Operation.BEGIN_SAVE.request()));
    }

    /** Opens the display, turns its backlight off and discharges its glass. The next drawing starts it again. */
    public final void powerDown() {
        if (open(Purpose.ADJUST) instanceof OpenLcd own) {
            own.suspend();
        } else {
            served("powers it down").call(Operation.POWER_DOWN.request());
        }
    }

    /** Presses a key of the display's server. */
    public final void press(Key key) {
        served("has keys to press").call(Operation.PRESS.request().putText(key.name()));
    }

    /** Returns what the display's server shows. */
    public final byte[] screenshot(Snapshot format) {
        return served("knows the picture").screenshot(format);
    }

    private RemoteLcd served(String what) {
        return server().orElseThrow(() -> new HardwareException(
                "no server is running for this display, and only a server " + what + "; start 'lcmctl serve'"));
    }

    /** Has the open display outlive a restart of its server, and draw its picture again. */
    public final void stayConnected() {
        server().ifPresent(RemoteLcd::stayConnected);
    }

    /** Waits while a row of the open display scrolls or a message lasts, unless a server carries that on. */
    public void awaitStill() {
        try {
            if (!isServed()) {
                Compositor.of(opened()).awaitStill();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Opens the display afresh and awake, for a server to share. Close that before this. */
    public final SharedDisplay share() {
        Lcd open = open(Purpose.RESET);
        wake(open);
        SharedDisplay display = new SharedDisplay(open, litLevel());
        display.follow(settings, output.warnings());
        saved().ifPresent(state -> state.shared = display);
        return display;
    }

    private synchronized Lcd opened() {
        return Objects.requireNonNull(lcd, "the display has not been opened");
    }

    /** Returns the clock to pause by, once it is open. It is a virtual one when nobody could see the pause. */
    public Clock clock() {
        return Clock.system();
    }

    /** Returns whether a server owns it, and goes on looking after it. */
    public final boolean isServed() {
        return server().isPresent();
    }

    final Optional<RemoteLcd> server() {
        return Optional.ofNullable(claim).flatMap(DisplayClaim::server);
    }

    private Optional<SavedDisplayState> saved() {
        return Optional.ofNullable(saved);
    }

    /** Returns whether the open display is asleep, be it by an earlier command. */
    public final boolean isAsleep(Lcd open) {
        return open.status().isAsleep() || (saved != null && saved.isAsleep());
    }

    /** Returns whether the display has been powered down, and not drawn on since. */
    public final boolean isPoweredDown() {
        return server().map(served -> served.call(Operation.IS_POWERED_DOWN.request()))
                .map(Message::getFlag)
                .orElse(saved != null && saved.isPoweredDown());
    }

    /** Wakes the open display, be it from an earlier command's sleep or power-down. */
    public final void wake(Lcd open) {
        saved().ifPresent(SavedDisplayState::noteAwake);
        if (saved != null && saved.isPoweredDown()) {
            Compositor layers = Compositor.of(reopen(settings, Purpose.OVERLAY));
            layers.show(layers.picture());
        } else {
            open.wake();
        }
    }

    void awaitTurn() {
        DisplayClaim held = claim == null ? finder.locator.claim(settings.module(), settings.wiring()) : claim;
        claim = held;
        if (saved == null && !isServed()) {
            saved = new SavedDisplayState(held, settings);
        }
    }

    Lcd start(Purpose purpose, OptionalDouble backlightLevel) {
        return saved == null
                ? server().orElseThrow()
                : saved.open(finder::builder, purpose, backlightLevel, output.warnings());
    }

    private void introduce(RemoteLcd served, Purpose purpose) {
        Map<String, String> options = new LinkedHashMap<>();
        for (Setting<?> setting : Setting.all()) {
            if (setting.isOption(settings) && !(purpose == Purpose.ASK && setting.equals(Setting.TRIM))) {
                options.put(setting.toString(), setting.text(settings).orElse(""));
            }
        }
        served.introduce(options, output.warnings());
        if (purpose == Purpose.RESET) {
            served.repair();
        }
    }

    /** Closes a display that was opened. */
    void finish(Lcd open) throws IOException {
        try (open) {
            if (open instanceof RemoteLcd served) {
                served.requireDelivered();
                if (output.snapshot().isPresent()) {
                    served.screenshot(output.snapshot().get());
                }
            }
        }
    }

    @Override
    public final synchronized void close() throws IOException {
        try (DisplayClaim held = claim) {
            if (!closed && lcd != null) {
                finish(lcd);
            }
        } finally {
            closed = true;
        }
    }
}
