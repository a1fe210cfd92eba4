package org.lcm4j.cli.display;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lcm4j.Lcd;
import org.lcm4j.LcdBuilder;
import org.lcm4j.Lcm;
import org.lcm4j.Settings;
import org.lcm4j.Status;
import org.lcm4j.api.Backlight;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.Volts;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.cli.io.Terminal;
import org.lcm4j.internal.locate.DisplayClaim;
import org.lcm4j.internal.settings.Setting;

/** A module on a board's pins. One command has it at a time, and carries on where the one before left off. */
final class WiredDisplay extends Display {
    private final Function<Settings, LcdBuilder<?, ?>> builders;
    private final Supplier<DisplayClaim> claims;
    private volatile @Nullable DisplayClaim claim;
    private @Nullable Memory memory;

    /** Takes the way to a builder, which a test points at a simulator, and the way to wait for the display. */
    WiredDisplay(
            Terminal terminal,
            Settings settings,
            Function<Settings, LcdBuilder<?, ?>> builders,
            Supplier<DisplayClaim> claims) {
        super(terminal, settings);
        this.builders = builders;
        this.claims = claims;
        Lcm.of(settings);
    }

    @Override
    void awaitTurn() {
        if (claim == null) {
            DisplayClaim granted = claims.get();
            memory = granted.server().isPresent() ? null : new Memory(granted, module(), super.trim());
            claim = granted;
        }
    }

    @Override
    public boolean isServed() {
        return claim != null && memory == null;
    }

    @Override
    public Volts trim() {
        awaitTurn();
        return Optional.ofNullable(memory).flatMap(Memory::trim).orElse(super.trim());
    }

    @Override
    Lcd start(Purpose purpose, OptionalDouble backlightLevel) {
        if (memory == null) {
            // A server started while this command was reading its input.
            return Objects.requireNonNull(claim).server().orElseThrow();
        }
        LcdBuilder<?, ?> builder = builderWith(memory.trim()).onWarning(terminal::warn);
        if (backlightLevel.isPresent() && memory.backlightColour().isEmpty()) {
            builder.backlight(backlightLevel.getAsDouble());
        } else if (isOnSwitch()) {
            memory.backlightLevel().ifPresent(builder::backlight);
        }
        boolean resets = purpose == Purpose.RESET || (purpose == Purpose.DRAW && !memory.wasStarted());
        Lcd lcd = resets ? builder.open() : builder.attach();
        if (resets) {
            memory.noteStarted();
        }
        return lcd;
    }

    private LcdBuilder<?, ?> builderWith(Optional<Volts> unsavedTrim) {
        try {
            return builders.apply(unsavedTrim
                    .map(trim -> settings.with(Setting.TRIM.toString(), Double.toString(trim.value())))
                    .orElse(settings));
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
        if (memory == null) {
            return;
        }
        if (memory.isAsleep() && purpose.replacesPicture()) {
            lcd.sleep();
        }
        if (memory.backlightLevel().isPresent()) {
            try {
                // Claiming it holds it to the limit at the present temperature, and a dark one has no colour to read.
                Backlight light = lcd.backlight();
                if (light.isRgb() && light.level() == 0) {
                    memory.backlightColour().ifPresent(colour -> light.set(colour, 0));
                }
            } catch (HardwareException e) {
                memory.forgetBacklight();
                terminal.warn(String.valueOf(e.getMessage()));
            }
        }
    }

    @Override
    public boolean isAsleep(Lcd open) {
        return super.isAsleep(open) || (memory != null && memory.isAsleep());
    }

    @Override
    public void wake(Lcd open) {
        open.wake();
        if (memory != null) {
            memory.noteAwake();
        }
    }

    @Override
    void finish(Optional<Lcd> open) {
        try (DisplayClaim held = claim;
                Lcd lcd = open.orElse(null)) {
            if (lcd != null && memory != null) {
                note(lcd, memory);
            }
        }
    }

    private static void note(Lcd lcd, Memory memory) {
        Status status = lcd.status();
        memory.noteTrim(status.trim());
        if (status.isAsleep()) {
            memory.noteAsleep();
        }
        if (status.backlightLevel().isPresent()) {
            memory.noteBacklight(lcd.backlight());
        }
        if (status.busFaults() > 0) {
            memory.noteFault();
        }
    }
}
