package org.lcm4j.internal.locate;

import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.lcm4j.Settings;
import org.lcm4j.Status;
import org.lcm4j.api.Backlight;
import org.lcm4j.api.Rgb;
import org.lcm4j.api.Volts;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.lcd.OpenLcd;
import org.lcm4j.internal.settings.Setting;
import org.lcm4j.internal.shared.SettingsWatch;
import org.lcm4j.internal.socket.Message;

/** What earlier commands of this boot did to a module that cannot be read back. A value that makes no sense is ignored. */
final class SavedDisplayState {
    private static final String MODULE = "module";
    private static final String WIRING = "wiring";
    private static final String STARTED = "started";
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

    /** Forgets what was true of another module, of other pins, or of settings that have been changed since. */
    SavedDisplayState(DisplayClaim claim, Settings settings) {
        this.claim = claim;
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

    private boolean changes(String key, String value) {
        boolean changes = !claim.recall(key).equals(Optional.of(value));
        claim.remember(key, value);
        return changes;
    }

    boolean wasStarted() {
        return claim.recall(STARTED).isPresent();
    }

    boolean isPoweredDown() {
        return claim.recall(POWERED_DOWN).isPresent();
    }

    void noteStarted() {
        claim.remember(STARTED, "yes");
        claim.forget(POWERED_DOWN);
    }

    boolean isAsleep() {
        return claim.recall(ASLEEP).isPresent();
    }

    void noteAwake() {
        claim.forget(ASLEEP);
    }

    Optional<Double> backlightLevel() {
        return number(LEVEL).filter(level -> level >= 0 && level <= 1);
    }

    double litLevel() {
        return number(LIT_LEVEL).filter(level -> level > 0 && level <= 1).orElse(1.0);
    }

    void noteLitLevel(double level) {
        if (level > 0) {
            claim.remember(LIT_LEVEL, Double.toString(level));
        }
    }

    Optional<Rgb> backlightColour() {
        return read(COLOUR, Rgb::parse);
    }

    void noteLevel(double level) {
        claim.remember(LEVEL, Double.toString(level));
    }

    void noteBacklight(Backlight light) {
        noteLevel(light.level());
        noteLitLevel(light.level());
        if (light.isRgb()) {
            claim.remember(COLOUR, light.colour().toString());
        }
    }

    void forgetBacklight() {
        claim.forget(LEVEL);
    }

    /** Returns the picture, if it has the size of this blank one. */
    Optional<Drawing> picture(Drawing blank) {
        return read(
                        PICTURE,
                        text -> new Message(ByteBuffer.wrap(Base64.getDecoder().decode(text))).getDrawing())
                .filter(picture -> picture.isGraphic() == blank.isGraphic()
                        && picture.columns() == blank.columns()
                        && picture.rows() == blank.rows());
    }

    void notePicture(Drawing picture) {
        claim.remember(
                PICTURE,
                Base64.getEncoder().encodeToString(new Message().put(picture).toBytes()));
    }

    void forgetPicture() {
        claim.forget(PICTURE);
    }

    /** Returns a trim that has not been saved in the settings. */
    Optional<Volts> trim() {
        return number(TRIM).map(Volts::new);
    }

    /** Notes how a display is left. After a fault or a power-down, the next drawing starts the module afresh. */
    void note(OpenLcd lcd, Settings settings) {
        Status status = lcd.status();
        if (status.trim().value() == trimOf(settings)) {
            claim.forget(TRIM);
        } else if (changes(TRIM, Double.toString(status.trim().value()))) {
            claim.remember(SETTINGS_TRIM, Double.toString(trimOf(settings)));
            claim.remember(SETTINGS_FILE, fileOf(settings));
            claim.remember(SETTINGS_VERSION, SettingsWatch.versionOf(settings.file()));
        }
        if (status.isAsleep()) {
            claim.remember(ASLEEP, "yes");
        }
        if (lcd.isSuspended()) {
            claim.remember(POWERED_DOWN, "yes");
        }
        if (lcd.isSuspended() || status.busFaults() > 0) {
            claim.forget(STARTED);
        }
    }

    private static double trimOf(Settings settings) {
        return Setting.TRIM.in(settings).map(Volts::value).orElse(0.0);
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
