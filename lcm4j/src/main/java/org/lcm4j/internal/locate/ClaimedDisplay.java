package org.lcm4j.internal.locate;

import java.io.IOException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lcm4j.Lcd;
import org.lcm4j.LcdBuilder;
import org.lcm4j.Settings;
import org.lcm4j.Status;
import org.lcm4j.api.Backlight;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.Volts;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.internal.settings.Setting;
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
            saved = granted.server().isPresent() ? null : new SavedDisplayState(granted, module(), super.trim());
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
    Lcd start(Purpose purpose, OptionalDouble backlightLevel) {
        if (saved == null) {
            RemoteLcd served = server().orElseThrow();
            if (purpose == Purpose.RESET) {
                served.repair();
            }
            return served;
        }
        LcdBuilder<?, ?> builder = builderWith(saved.trim()).onWarning(output.warnings());
        if (backlightLevel.isPresent() && saved.backlightColour().isEmpty()) {
            builder.backlight(backlightLevel.getAsDouble());
        } else if (isOnSwitch()) {
            saved.backlightLevel().ifPresent(builder::backlight);
        }
        boolean resets = purpose == Purpose.RESET || (purpose == Purpose.DRAW && !saved.wasStarted());
        Lcd lcd = resets ? builder.open() : builder.attach();
        if (resets) {
            saved.noteStarted();
        }
        return lcd;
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

    @Override
    void resume(Lcd lcd, Purpose purpose) {
        if (saved == null) {
            return;
        }
        if (saved.isAsleep() && purpose.replacesPicture()) {
            lcd.sleep();
        }
        if (saved.backlightLevel().isPresent()) {
            try {
                // Claiming it holds it to the limit at the present temperature, and a dark one has no colour to read.
                Backlight light = lcd.backlight();
                if (light.isRgb() && light.level() == 0) {
                    saved.backlightColour().ifPresent(colour -> light.set(colour, 0));
                }
            } catch (HardwareException e) {
                saved.forgetBacklight();
                output.warnings().accept(String.valueOf(e.getMessage()));
            }
        }
    }

    @Override
    public boolean isAsleep(Lcd open) {
        return super.isAsleep(open) || (saved != null && saved.isAsleep());
    }

    @Override
    public void wake(Lcd open) {
        open.wake();
        if (saved != null) {
            saved.noteAwake();
        }
    }

    @Override
    void release(Lcd open) {
        if (saved != null) {
            try (DisplayClaim held = claim;
                    open) {
                claim = null;
                note(open, saved);
            }
        }
    }

    @Override
    void finish(Optional<Lcd> open) throws IOException {
        try (DisplayClaim held = claim) {
            if (open.isPresent() && isServed() && output.snapshot().isPresent()) {
                server().orElseThrow().screenshot(output.snapshot().get());
            }
            open.ifPresent(this::release);
        }
    }

    private static void note(Lcd lcd, SavedDisplayState saved) {
        Status status = lcd.status();
        saved.noteTrim(status.trim());
        if (status.isAsleep()) {
            saved.noteAsleep();
        }
        if (status.backlightLevel().isPresent()) {
            saved.noteBacklight(lcd.backlight());
        }
        if (status.busFaults() > 0) {
            saved.noteFault();
        }
    }
}
