package org.lcm4j.internal.locate;

import java.util.List;
import java.util.Optional;
import org.lcm4j.api.Backlight;
import org.lcm4j.api.Rgb;
import org.lcm4j.api.Volts;
import org.lcm4j.api.module.LcdModule;

/**
 * What earlier commands of this boot did to a module that cannot be read back. A value that makes no sense is ignored.
 */
final class SavedDisplayState {
    private static final String MODULE = "module";
    private static final String STARTED = "started";
    private static final String ASLEEP = "asleep";
    private static final String LEVEL = "backlight-level";
    private static final String COLOUR = "backlight-colour";
    private static final String TRIM = "trim";
    private static final String SETTINGS_TRIM = "trim-of-settings";

    private final DisplayClaim claim;
    private final Volts settingsTrim;

    SavedDisplayState(DisplayClaim claim, LcdModule module, Volts settingsTrim) {
        this.claim = claim;
        this.settingsTrim = settingsTrim;
        if (!claim.recall(MODULE).equals(Optional.of(module.id()))) {
            List.of(STARTED, ASLEEP, LEVEL, COLOUR, TRIM).forEach(claim::forget);
            claim.remember(MODULE, module.id());
        }
    }

    boolean wasStarted() {
        return claim.recall(STARTED).isPresent();
    }

    void noteStarted() {
        claim.remember(STARTED, "yes");
    }

    /** Has the next drawing start the module afresh, since a fault may have left it in any state. */
    void noteFault() {
        claim.forget(STARTED);
    }

    boolean isAsleep() {
        return claim.recall(ASLEEP).isPresent();
    }

    void noteAsleep() {
        claim.remember(ASLEEP, "yes");
    }

    void noteAwake() {
        claim.forget(ASLEEP);
    }

    Optional<Double> backlightLevel() {
        return number(LEVEL).filter(level -> level >= 0 && level <= 1);
    }

    Optional<Rgb> backlightColour() {
        try {
            return claim.recall(COLOUR).map(Rgb::parse);
        } catch (IllegalArgumentException nonsense) {
            return Optional.empty();
        }
    }

    void noteBacklight(Backlight light) {
        claim.remember(LEVEL, Double.toString(light.level()));
        if (light.isRgb()) {
            claim.remember(COLOUR, light.colour().toString());
        }
    }

    void forgetBacklight() {
        claim.forget(LEVEL);
    }

    /** Returns an unsaved trim, unless the settings have been given another since. */
    Optional<Volts> trim() {
        boolean current = number(SETTINGS_TRIM).equals(Optional.of(settingsTrim.value()));
        return current ? number(TRIM).map(Volts::new) : Optional.empty();
    }

    void noteTrim(Volts trim) {
        if (trim.value() == settingsTrim.value()) {
            claim.forget(TRIM);
        } else {
            claim.remember(TRIM, Double.toString(trim.value()));
            claim.remember(SETTINGS_TRIM, Double.toString(settingsTrim.value()));
        }
    }

    private Optional<Double> number(String key) {
        try {
            return claim.recall(key).map(Double::valueOf).filter(Double::isFinite);
        } catch (NumberFormatException nonsense) {
            return Optional.empty();
        }
    }
}
