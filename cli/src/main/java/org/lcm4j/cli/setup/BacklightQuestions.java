package org.lcm4j.cli.setup;

import java.io.IOException;
import java.util.Optional;
import org.lcm4j.Settings;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.internal.Decimals;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.cli.call.OptionValues;
import org.lcm4j.cli.dialog.Dialog;
import org.lcm4j.internal.settings.Setting;

/** The questions about what drives the LED. */
record BacklightQuestions(Dialog dialog, Settings saved) {
    private static final String PWM = Setting.BACKLIGHT_PWM.toString();
    private static final String PINS = Setting.PINS.toString();
    private static final String CURRENT = Setting.BACKLIGHT_CURRENT.toString();
    private static final String USUAL_PIN = "12";

    private enum LedDrive {
        PWM,
        SWITCH,
        NONE
    }

    Settings ask(Settings start) throws IOException {
        Settings bare = start.without(PWM);
        Wiring wiring = bare.wiring();
        Optional<Pin> pin = wiring.pin(Signal.BACKLIGHT);
        // A file that setup wrote always has a bus. If it has no backlight, the answer then was none.
        LedDrive unnamed = Setting.BUS.text(saved).isPresent() ? LedDrive.NONE : LedDrive.PWM;
        LedDrive usual = start.get(PWM).isPresent() ? LedDrive.PWM : pin.isPresent() ? LedDrive.SWITCH : unnamed;
        dialog.say(
                "The backlight is on 'pwm', as in the wiring table, which dims it and keeps it within its limit; on a 'switch',"
                        + " which is a plain pin or a backpack's own; or on 'none' of the board's pins, and then lcmctl does not light it.");
        LedDrive drive = dialog.ask(
                "Backlight",
                OptionValues.nameOf(usual),
                answer -> OptionValues.choice("the backlight", answer, LedDrive.values()));
        boolean isBackpack = wiring.backpack().isPresent();
        Settings unswitched = pin.isPresent() && !isBackpack ? bare.with(PINS, "backlight=none") : bare;
        return switch (drive) {
            case PWM -> current(channels(unswitched, start.get(PWM)));
            case SWITCH -> isBackpack ? bare : current(pin(bare, pin));
            case NONE -> unswitched;
        };
    }

    private Settings channels(Settings settings, Optional<String> before) throws IOException {
        boolean isRgb = settings.module().backlight().isRgb();
        String usual =
                before.filter(list -> isRgb || !list.contains(",")).orElse(isRgb ? "auto:0,auto:1,auto:2" : "auto:0");
        return dialog.ask(
                isRgb ? "PWM channels for red, green and blue" : "PWM channel; auto:0 is BCM 12",
                usual,
                answer -> checked(settings.with(PWM, answer)));
    }

    private Settings pin(Settings settings, Optional<Pin> before) throws IOException {
        return dialog.ask(
                "The switch's pin",
                before.map(Pin::toString).orElse(USUAL_PIN),
                answer -> checked(settings.with(PINS, "backlight=" + answer)));
    }

    private Settings current(Settings settings) throws IOException {
        String modules = Decimals.of(settings.module().backlight().circuit().value(), 2);
        return dialog.ask(
                "mA that your circuit drives when fully on",
                settings.get(CURRENT).orElse(modules),
                answer -> answer.equals(modules) ? settings.without(CURRENT) : checked(settings.with(CURRENT, answer)));
    }

    private static Settings checked(Settings settings) {
        settings.wiring();
        return settings;
    }
}
