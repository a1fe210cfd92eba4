package org.lcm4j.internal.locate;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lcm4j.Lcd;
import org.lcm4j.LcdBuilder;
import org.lcm4j.Settings;
import org.lcm4j.api.Backlight;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.Volts;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.internal.layers.Compositor;
import org.lcm4j.internal.lcd.OpenLcd;
import org.lcm4j.internal.settings.Setting;
import org.lcm4j.internal.shared.SettingsWatch;
import org.lcm4j.internal.shared.SharedDisplay;
import org.lcm4j.internal.socket.Operation;
import org.lcm4j.internal.socket.RemoteLcd;

/** A display under a claim: its server's, or else a module on the pins, which carries on where the last command left off. */
final class ClaimedDisplay extends Display {
    private final Function<Settings, LcdBuilder<?, ?>> builders;
    private final Function<Settings, DisplayClaim> claims;
    private volatile @Nullable DisplayClaim claim;
    private @Nullable SavedDisplayState saved;

    /** Takes the way to a builder, which a test points at a simulator, and the way to wait for the display. */
    ClaimedDisplay(
            Displays.Output output,
            Settings settings,
            Function<Settings, LcdBuilder<?, ?>> builders,
            Function<Settings, DisplayClaim> claims) {
        super(output, settings);
        this.builders = builders;
        this.claims = claims;
    }

    @Override
    void awaitTurn() {
        if (claim == null) {
            DisplayClaim granted = claims.apply(settings);
            saved = granted.server().isPresent() ? null : new SavedDisplayState(granted, settings);
            claim = granted;
        }
    }

    @Override
    Optional<RemoteLcd> server() {
        DisplayClaim held = claim;
        return held == null ? Optional.empty() : held.server();
    }

    @Override
    public Volts trim() {
        awaitTurn();
        return saved == null
                ? server().orElseThrow().status().trim()
                : saved.trim().orElse(super.trim());
    }

    @Override
    public double litLevel() {
        awaitTurn();
        return saved == null
                ? server().orElseThrow().call(Operation.LIT_LEVEL.request()).getDouble()
                : saved.litLevel();
    }

    @Override
    Lcd start(Purpose purpose, OptionalDouble backlightLevel) {
        return saved == null
                ? startServed(server().orElseThrow(), purpose)
                : startWired(saved, purpose, backlightLevel);
    }

    private Lcd startServed(RemoteLcd served, Purpose purpose) {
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
        return served;
    }

    private Lcd startWired(SavedDisplayState state, Purpose purpose, OptionalDouble backlightLevel) {
        LcdBuilder<?, ?> builder = builderWith(state.trim()).onWarning(output.warnings());
        boolean staysDown = state.isPoweredDown() && !purpose.draws();
        if (backlightLevel.isPresent() && state.backlightColour().isEmpty()) {
            builder.backlight(backlightLevel.getAsDouble());
        } else if (isOnSwitch()) {
            state.backlightLevel().ifPresent(level -> builder.backlight(staysDown ? 0 : level));
        }
        boolean resets = purpose == Purpose.RESET || (purpose.draws() && !state.wasStarted());
        OpenLcd lcd = (OpenLcd) (resets ? builder.open() : builder.attach());
        lcd.onClose(() -> note(lcd, state, purpose, backlightLevel), Objects.requireNonNull(claim)::close);
        try {
            restoreLight(lcd, state, resets && state.isPoweredDown());
            if (resets) {
                state.noteStarted();
            }
            if (state.isAsleep() && purpose.draws()) {
                lcd.sleep();
            }
            if (purpose == Purpose.OVERLAY) {
                state.picture(lcd.layers().blank()).ifPresent(Compositor.of(lcd)::assume);
            } else if (purpose.draws()) {
                state.forgetPicture();
            }
            return lcd;
        } catch (RuntimeException e) {
            try (lcd) {
                throw e;
            }
        }
    }

    private void note(OpenLcd lcd, SavedDisplayState state, Purpose purpose, OptionalDouble levelAsked) {
        Optional<SharedDisplay> shared = shared();
        state.note(
                lcd,
                shared.flatMap(SharedDisplay::settingsWatch)
                        .map(SettingsWatch::current)
                        .orElse(settings));
        shared.ifPresent(display -> state.noteLitLevel(display.litLevel()));
        OptionalDouble level = lcd.status().backlightLevel();
        // The darkness of a power-down is not a level that anyone chose.
        if (level.isPresent() && (!state.isPoweredDown() || level.getAsDouble() > 0 || levelAsked.isPresent())) {
            state.noteBacklight(lcd.backlight());
        }
        if (level.isPresent() && shared.isPresent() && lcd.isSuspended()) {
            state.noteLevel(state.litLevel());
        }
        if (purpose.draws()) {
            state.notePicture(Compositor.of(lcd).picture());
        }
    }

    private LcdBuilder<?, ?> builderWith(Optional<Volts> unsavedTrim) {
        try {
            return builders.apply(
                    unsavedTrim.map(trim -> Setting.TRIM.set(settings, trim)).orElse(settings));
        } catch (IllegalArgumentException outOfReachNow) {
            return builders.apply(settings);
        }
    }

    private boolean isOnSwitch() {
        Wiring wiring = settings.wiring();
        return wiring.backlightPwm().isEmpty() && wiring.pin(Signal.BACKLIGHT).isPresent();
    }

    private void restoreLight(Lcd lcd, SavedDisplayState state, boolean afterPowerDown) {
        if (state.backlightLevel().isEmpty() && lcd.status().backlightLevel().isEmpty()) {
            return;
        }
        try {
            // Claiming it holds it to the limit at the present temperature, and a dark one has no colour to read.
            Backlight light = lcd.backlight();
            if (light.isRgb() && light.level() == 0) {
                state.backlightColour().ifPresent(colour -> light.set(colour, 0));
            }
            if (afterPowerDown) {
                light.set(state.backlightLevel().orElse(state.litLevel()));
            }
        } catch (HardwareException e) {
            state.forgetBacklight();
            output.warnings().accept(String.valueOf(e.getMessage()));
        }
    }

    @Override
    public boolean isAsleep(Lcd open) {
        return super.isAsleep(open) || (saved != null && saved.isAsleep());
    }

    @Override
    public void wake(Lcd open) {
        if (saved != null) {
            saved.noteAwake();
        }
        if (saved != null && saved.isPoweredDown()) {
            Compositor layers = Compositor.of(reopen(settings, Purpose.OVERLAY));
            layers.show(layers.picture());
        } else {
            open.wake();
        }
    }

    @Override
    void release(Lcd open) {
        if (saved != null) {
            claim = null;
            open.close();
        }
    }

    @Override
    void finish(Optional<Lcd> open) throws IOException {
        try (DisplayClaim held = claim) {
            if (open.isPresent() && isServed() && output.snapshot().isPresent()) {
                server().orElseThrow().screenshot(output.snapshot().get());
            }
            server().ifPresent(RemoteLcd::requireDelivered);
            open.ifPresent(this::release);
        }
    }
}
