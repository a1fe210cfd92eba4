package org.lcm4j.internal.locate;

import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lcm4j.Lcd;
import org.lcm4j.LcdBuilder;
import org.lcm4j.Settings;
import org.lcm4j.Status;
import org.lcm4j.api.Backlight;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.Polarity;
import org.lcm4j.api.Rgb;
import org.lcm4j.api.Volts;
import org.lcm4j.api.module.CharacterController;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.internal.layers.Compositor;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.lcd.OpenLcd;
import org.lcm4j.internal.settings.ModuleSettings;
import org.lcm4j.internal.settings.Setting;
import org.lcm4j.internal.settings.SettingValues;
import org.lcm4j.internal.shared.SettingsWatch;
import org.lcm4j.internal.shared.SharedDisplay;
import org.lcm4j.internal.socket.Message;

/**
 * What earlier commands of this boot did to a module that cannot be read back. It opens the module where the last one left
 * off, and notes how this one leaves it. A stored value that makes no sense is ignored.
 */
final class SavedDisplayState {
    private static final String MODULE = "module";
    private static final String WIRING = "wiring";
    static final String STARTED = "started";
    private static final String POWERED_DOWN = "powered-down";
    private static final String ASLEEP = "asleep";
    private static final String PICTURE = "picture";
    private static final String LEVEL = "backlight-level";
    private static final String LIT_LEVEL = "backlight-lit-level";
    private static final String COLOUR = "backlight-colour";
    private static final String TRIM = "trim";
    private static final String SETTINGS_TRIM = "trim-of-settings";
    private static final String SETTINGS_FILE = "settings-file";
    private static final String SETTINGS_VERSION = "settings-version";

    private final DisplayClaim claim;
    private final Settings settings;

    /** Set once a server shares the display, since that knows the later settings and the last lit level. */
    volatile @Nullable SharedDisplay shared;

    /** Forgets what was true of another module, of other pins, or of settings that have been changed since. */
    SavedDisplayState(DisplayClaim claim, Settings settings) {
        this.claim = claim;
        this.settings = settings;
        Wiring wiring = settings.wiring();
        if (changes(MODULE, settings.module().id())) {
            List.of(WIRING, TRIM, LIT_LEVEL, COLOUR).forEach(claim::forget);
        }
        if (changes(WIRING, wiring + " " + wiring.backpack() + wiring.backlightPwm() + wiring.isBacklightActiveLow())) {
            List.of(STARTED, POWERED_DOWN, ASLEEP, PICTURE, LEVEL).forEach(claim::forget);
        }
        // Another user's file is no edit of this one, unless it has another trim.
        String file = claim.recall(SETTINGS_FILE).orElse("");
        boolean edited = (file.isEmpty() || file.equals(fileOf(settings)))
                && !claim.recall(SETTINGS_VERSION).orElse("").equals(SettingsWatch.versionOf(settings.file()));
        if (edited || Setting.TRIM.isOption(settings) || !number(SETTINGS_TRIM).equals(Optional.of(trimOf(settings)))) {
            claim.forget(TRIM);
        }
    }

    boolean isPoweredDown() {
        return claim.recall(POWERED_DOWN).isPresent();
    }

    boolean isAsleep() {
        return claim.recall(ASLEEP).isPresent();
    }

    void noteAwake() {
        claim.forget(ASLEEP);
    }

    double litLevel() {
        return number(LIT_LEVEL).filter(level -> level > 0 && level <= 1).orElse(1.0);
    }

    /** Returns a trim that has not been saved in the settings. */
    Optional<Volts> trim() {
        return number(TRIM).map(Volts::new);
    }

    /** Opens the module. Closing it notes its state and ends the claim. */
    Lcd open(
            Function<Settings, LcdBuilder<?, ?>> builders,
            Display.Purpose purpose,
            OptionalDouble level,
            Consumer<String> warnings) {
        LcdBuilder<?, ?> builder = builder(builders).onWarning(warnings);
        Wiring wiring = settings.wiring();
        if (level.isPresent() && read(COLOUR, Rgb::parse).isEmpty()) {
            builder.backlight(level.getAsDouble());
        } else if (wiring.backlightPwm().isEmpty()
                && wiring.pin(Signal.BACKLIGHT).isPresent()) {
            level().ifPresent(last -> builder.backlight(isPoweredDown() && !purpose.draws() ? 0 : last));
        }
        boolean resets = purpose == Display.Purpose.RESET
                || (purpose.draws() && claim.recall(STARTED).isEmpty());
        OpenLcd lcd = (OpenLcd) (resets ? builder.open() : builder.attach());
        lcd.onClose(() -> note(lcd, purpose, level), claim::close);
        try {
            restoreLight(lcd, purpose, level, warnings);
            if (resets && claim.recall(STARTED).isEmpty()) {
                hintAtUnlitGlass(lcd, warnings);
            }
            if (resets) {
                claim.remember(STARTED, "yes");
                claim.forget(POWERED_DOWN);
            }
            if (isAsleep() && purpose.draws()) {
                lcd.sleep();
            }
            if (purpose == Display.Purpose.OVERLAY) {
                picture(lcd.layers().blank()).ifPresent(Compositor.of(lcd)::assume);
            } else if (purpose.draws()) {
                claim.forget(PICTURE);
            }
            return lcd;
        } catch (RuntimeException e) {
            try (lcd) {
                throw e;
            }
        }
    }

    private static void hintAtUnlitGlass(Lcd lcd, Consumer<String> warnings) {
        LcdModule module = lcd.module();
        boolean isOled = module instanceof CharacterModule cells && cells.controller() == CharacterController.WS0010;
        if (module.glass().polarity() == Polarity.NEGATIVE
                && !isOled
                && lcd.status().backlightLevel().isEmpty()) {
            warnings.accept(
                    "the glass of " + module + " shows nothing unlit, and no backlight is named; unless the LED is"
                            + " wired to be always on, set backlight-pwm, as 'lcmctl wiring' shows");
        }
    }

    private LcdBuilder<?, ?> builder(Function<Settings, LcdBuilder<?, ?>> builders) {
        try {
            return builders.apply(
                    trim().map(trim -> Setting.TRIM.set(settings, trim)).orElse(settings));
        } catch (IllegalArgumentException outOfReachNow) {
            return builders.apply(settings);
        }
    }

    private void restoreLight(Lcd lcd, Display.Purpose purpose, OptionalDouble given, Consumer<String> warnings) {
        if (level().isEmpty() && lcd.status().backlightLevel().isEmpty()) {
            return;
        }
        try {
            // Claiming it holds it to the limit at the present temperature, and a dark one has no colour to read.
            Backlight light = lcd.backlight();
            if (light.isRgb() && light.level() == 0) {
                read(COLOUR, Rgb::parse).ifPresent(colour -> light.set(colour, 0));
            }
            if (isPoweredDown() && purpose.draws()) {
                light.set(level().orElse(litLevel()));
            } else if (!isPoweredDown() && given.isEmpty()) {
                // The duty alone does not tell the level, since the limit may have changed.
                level().ifPresent(light::set);
            }
        } catch (HardwareException | IllegalArgumentException e) {
            claim.forget(LEVEL);
            warnings.accept(String.valueOf(e.getMessage()));
        }
    }

    private Optional<Double> level() {
        return number(LEVEL).filter(level -> level >= 0 && level <= 1);
    }

    private Optional<Drawing> picture(Drawing blank) {
        return read(
                        PICTURE,
                        text -> new Message(ByteBuffer.wrap(Base64.getDecoder().decode(text))).getDrawing())
                .filter(picture -> picture.isGraphic() == blank.isGraphic()
                        && picture.columns() == blank.columns()
                        && picture.rows() == blank.rows());
    }

    private void note(OpenLcd lcd, Display.Purpose purpose, OptionalDouble levelAsked) {
        Optional<SharedDisplay> server = Optional.ofNullable(shared);
        Status status = lcd.status();
        noteTrim(
                status.trim().value(),
                server.flatMap(SharedDisplay::settingsWatch)
                        .map(SettingsWatch::current)
                        .orElse(settings));
        if (status.isAsleep()) {
            claim.remember(ASLEEP, "yes");
        }
        if (lcd.isSuspended()) {
            claim.remember(POWERED_DOWN, "yes");
        }
        // The next drawing starts the module afresh, since it may be in any state.
        if (lcd.isSuspended() || status.busFaults() > 0) {
            claim.forget(STARTED);
        }
        server.ifPresent(display -> claim.remember(LIT_LEVEL, Double.toString(display.litLevel())));
        status.backlightLevel().ifPresent(level -> {
            // The darkness of a power-down is not a level that anyone chose.
            if (!isPoweredDown() || level > 0 || levelAsked.isPresent()) {
                noteLight(lcd.backlight());
            } else if (server.isPresent()) {
                claim.remember(LEVEL, Double.toString(litLevel()));
            }
        });
        if (purpose.draws()) {
            byte[] picture = new Message().put(Compositor.of(lcd).picture()).toBytes();
            claim.remember(PICTURE, Base64.getEncoder().encodeToString(picture));
        }
    }

    private void noteTrim(double trim, Settings current) {
        if (trim == trimOf(current)) {
            claim.forget(TRIM);
        } else if (changes(TRIM, Double.toString(trim))) {
            claim.remember(SETTINGS_TRIM, Double.toString(trimOf(current)));
            claim.remember(SETTINGS_FILE, fileOf(current));
            claim.remember(SETTINGS_VERSION, SettingsWatch.versionOf(current.file()));
        }
    }

    private void noteLight(Backlight light) {
        claim.remember(LEVEL, Double.toString(light.level()));
        if (light.level() > 0) {
            claim.remember(LIT_LEVEL, Double.toString(light.level()));
        }
        if (light.isRgb()) {
            claim.remember(COLOUR, light.colour().toString());
        }
    }

    private boolean changes(String key, String value) {
        boolean changes = !claim.recall(key).equals(Optional.of(value));
        claim.remember(key, value);
        return changes;
    }

    private static double trimOf(Settings settings) {
        return ModuleSettings.trim(SettingValues.of(settings)).value();
    }

    private static String fileOf(Settings settings) {
        return settings.file()
                .map(file ->
                        Integer.toHexString(file.toAbsolutePath().normalize().hashCode()))
                .orElse("");
    }

    private Optional<Double> number(String key) {
        return read(key, Double::valueOf).filter(Double::isFinite);
    }

    private <T> Optional<T> read(String key, Function<String, T> parser) {
        try {
            return claim.recall(key).map(parser);
        } catch (IllegalArgumentException nonsense) {
            return Optional.empty();
        }
    }
}
