package org.lcm4j.internal.session;

import java.util.Objects;
import org.lcm4j.api.Polarity;
import org.lcm4j.api.Rgb;
import org.lcm4j.api.Volts;
import org.lcm4j.api.module.CharacterController;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.internal.Steps;
import org.lcm4j.internal.WarningQueue;
import org.lcm4j.internal.Warnings;
import org.lcm4j.internal.layers.Compositor;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.lcd.LiveModule;
import org.lcm4j.internal.lcd.OpenOptions;
import org.lcm4j.internal.light.LightReading;
import org.lcm4j.sim.Simulator;

/** Holds a display's state, and keeps the hardware to it. The picture is the layers' to hold. Used under the session's lock. */
final class StateDriver {
    final OpenOptions options;
    final LiveModule hardware;
    private final Darkness darkness;
    private final WarningQueue warnings;
    private volatile DisplayShape shape;
    private DisplayState state;
    private boolean hasDrawn;
    private boolean isDark;

    /** Opens the devices, and sends nothing. */
    StateDriver(OpenOptions options, DisplayState found, Darkness darkness, WarningQueue warnings) {
        this.options = options;
        this.darkness = darkness;
        this.warnings = warnings;
        DisplayState.UnsavedTrim unsaved = found.trim();
        boolean isOutdated =
                unsaved != null && (unsaved.over() != options.trim.value() || !allows(new Volts(unsaved.volts())));
        state = isOutdated ? found.withTrim(null) : found;
        shape = DisplayShape.of(options);
        OpenOptions trimmed = options.clone();
        trimmed.trim = trim();
        hardware = LiveModule.open(trimmed, warnings);
    }

    private boolean allows(Volts trim) {
        try {
            LiveModule.checkTrim(options.module, trim);
            return true;
        } catch (IllegalArgumentException outOfReach) {
            return false;
        }
    }

    /** Brings the light and the modes into step. The light is first, since a backpack lights it with every byte otherwise. */
    void takeOver() {
        LightReading found = hardware.readings().light();
        if (state.light().level() == null && found != null) {
            state = state.with(state.light()
                    .with(found.level() > 0 ? found.colour() : state.light().colour(), found.level()));
        }
        options.backlightLevel.ifPresent(this::wishLevel);
        driveLight();
        if (isPoweredDown()) {
            hardware.assumePoweredDown();
        }
        if (shape.polarity() != options.module.glass().polarity()) {
            polarity(shape.polarity());
        }
    }

    DisplayShape shape() {
        return shape;
    }

    /** Returns the state. After a bus fault the module may be in any, so the next program is to reset it. */
    DisplayState state(Compositor layers) {
        DisplayState now = hasDrawn ? state.withPicture(layers.pictureParts()) : state;
        return state.power() == DisplayState.Power.ON && hardware.readings().faults() > 0
                ? now.with(DisplayState.Power.UNKNOWN)
                : now;
    }

    boolean isPoweredDown() {
        return state.power() == DisplayState.Power.DOWN || state.power() == DisplayState.Power.DOWN_AND_LIT;
    }

    void show(Drawing glass) {
        if (state.power() == DisplayState.Power.UNKNOWN) {
            powerUp();
        } else if (!hasDrawn && state.isAsleep()) {
            // The first picture comes with every setting, which would wake the module.
            hardware.sleep();
        }
        hasDrawn = true;
        hardware.show(glass);
    }

    void powerUp() {
        if (state.light().level() == null && hardware.namesLight()) {
            wishLevel(state.light().litLevel());
        }
        if (state.power() == DisplayState.Power.UNKNOWN && state.light().level() == null && options.isClaimed) {
            hintAtUnlitGlass();
        }
        state = state.with(DisplayState.Power.ON);
        driveLight();
        hardware.powerUp();
        if (state.isAsleep()) {
            hardware.sleep();
        }
    }

    private void hintAtUnlitGlass() {
        LcdModule module = options.module;
        boolean isOled = module instanceof CharacterModule cells && cells.controller() == CharacterController.WS0010;
        if (module.glass().polarity() == Polarity.NEGATIVE && !isOled) {
            warnings.add("the glass of " + module + " shows nothing unlit, and no backlight is named; unless the LED is"
                    + " wired to be always on, set backlight-pwm, as 'lcmctl wiring' shows");
        }
    }

    void powerDown() {
        state = state.with(DisplayState.Power.DOWN);
        Steps.runAll(this::driveLight, hardware::powerDown);
    }

    void sleep() {
        state = state.asleep();
        hardware.sleep();
    }

    void wake() {
        state = state.awake();
        hardware.wake();
    }

    void light(Change.Light wanted) {
        Rgb colour = wanted.colour();
        if (!hardware.claimLight().isRgb() && colour != null) {
            throw new UnsupportedOperationException(
                    "this backlight has one colour; only an RGB one with an output for each colour can change it");
        }
        DisplayState.LightWish old = state.light();
        double level = Objects.requireNonNullElse(wanted.level(), old.litLevel());
        // Black gives no light at any level, so asking for light after it means white.
        Rgb kept = level > 0 && old.colour().equals(new Rgb(0, 0, 0)) ? Rgb.WHITE : old.colour();
        state = state.with(old.with(colour == null ? kept : colour, level));
        if (isPoweredDown() && level > 0) {
            state = state.with(DisplayState.Power.DOWN_AND_LIT);
        }
        darkness.noteLevel();
        isDark = wantsDark();
        hardware.aimLight(state.light().colour(), isDark ? 0 : level, wanted.fade());
    }

    void followDarkness() {
        if (isDark != wantsDark()) {
            // A drawing that is on the glass must not be reported as failed because the light did.
            Warnings.survive("changing the backlight", this::driveLight);
        }
    }

    private boolean wantsDark() {
        return darkness.isDark() || state.power() == DisplayState.Power.DOWN;
    }

    private void wishLevel(double level) {
        state = state.with(state.light().with(state.light().colour(), level));
    }

    // A display with no level has no backlight wired, and must not claim a PWM channel for this.
    private void driveLight() {
        isDark = wantsDark();
        Double level = state.light().level();
        if (level != null && !hardware.lightUp(state.light().colour(), isDark ? 0 : level)) {
            state = state.with(state.light().withoutLevel());
        }
    }

    Volts trim() {
        DisplayState.UnsavedTrim unsaved = state.trim();
        return unsaved == null ? options.trim : new Volts(unsaved.volts());
    }

    void trim(Volts offset) {
        LiveModule.checkTrim(options.module, offset);
        state = state.withTrim(
                offset.equals(options.trim)
                        ? null
                        : new DisplayState.UnsavedTrim(offset.value(), options.trim.value()));
        hardware.trim(offset);
    }

    void polarity(Polarity wanted) {
        shape = shape.isGraphic() ? shape.withPolarity(wanted) : shape;
        hardware.setOnDots(
                "polarity",
                driver -> driver.invert(wanted != options.module.glass().polarity()));
    }

    private boolean hasKeys() {
        boolean isWired = options.hasBackpackKeys() || !options.keys.isEmpty();
        return isWired || options.isForServer || (!options.isClaimed && hardware.board() instanceof Simulator);
    }

    Report report(Compositor layers) {
        LiveModule.Readings now = hardware.readings();
        return new Report(
                now.temperature(),
                now.source(),
                now.driveVoltage(),
                trim(),
                now.limit(),
                now.light(),
                state.isAsleep(),
                isPoweredDown(),
                options.isForServer,
                hasKeys(),
                layers.isStill(),
                hardware.canRead(),
                now.faults());
    }
}
