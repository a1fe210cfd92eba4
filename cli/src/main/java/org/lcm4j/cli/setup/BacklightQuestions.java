package org.lcm4j.cli.setup;

import java.io.IOException;
import java.util.Optional;
import org.lcm4j.Settings;
import org.lcm4j.api.board.Pin;
import org.lcm4j.api.internal.Decimals;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.api.wiring.Signal;
import org.lcm4j.api.wiring.Wiring;
import org.lcm4j.cli.command.call.OptionValues;
import org.lcm4j.cli.setup.dialog.Dialog;
import org.lcm4j.cli.setup.doctor.HostComputer;
import org.lcm4j.cli.setup.wiring.BacklightCircuit;
import org.lcm4j.internal.settings.Setting;

/** The questions about what drives the LED. */
record BacklightQuestions(Dialog dialog, Settings saved, HostComputer host) {
    private static final String USUAL_PIN = "12";

    private enum LedDrive {
        PWM,
        SWITCH,
        NONE
    }

    Settings ask(Settings start) throws IOException {
        // Checked first, since no answer here could mend a fault in it.
        Settings bare = host.checked(Setting.BACKLIGHT_PWM.unset(start));
        Wiring wiring = bare.wiring();
        BacklightCircuit circuit = new BacklightCircuit(bare.module(), wiring);
        if (circuit.isFixed() && !(circuit.isUndriven() && Setting.BACKLIGHT_PWM.isSet(start))) {
            return bare;
        }
        Optional<Pin> pin = wiring.pin(Signal.BACKLIGHT);
        boolean isRgb = bare.module().backlight().isRgb();
        String channels = Setting.BACKLIGHT_PWM
                .text(start)
                .filter(list -> isRgb || !list.contains(","))
                .orElseGet(() -> proposal(host, bare.module()));
        // A file that setup wrote always has a bus. If it has no backlight, the answer then was none.
        LedDrive unnamed = Setting.BUS.isSet(saved) || channels.isEmpty() ? LedDrive.NONE : LedDrive.PWM;
        LedDrive usual =
                Setting.BACKLIGHT_PWM.isSet(start) ? LedDrive.PWM : pin.isPresent() ? LedDrive.SWITCH : unnamed;
        dialog.say(
                "Answer 'pwm' for a backlight that is wired as the wiring table will show, which dims it and keeps it"
                        + " within its limit; 'switch' for one on a plain pin or on a backpack; or 'none' for one that lcmctl is not to light.");
        LedDrive drive = dialog.ask(
                "Backlight",
                OptionValues.nameOf(usual),
                answer -> OptionValues.choice("the backlight", answer, LedDrive.values()));
        boolean isBackpack = wiring.backpack().isPresent();
        Settings unswitched = pin.isPresent() && !isBackpack ? Setting.PINS.parse(bare, "backlight=none") : bare;
        Settings driven = switch (drive) {
            case PWM ->
                current(dialog.ask(
                        isRgb
                                ? "PWM channels for red, green and blue, or one for them all"
                                : "PWM channel; auto:0 is a Pi's BCM 12",
                        channels,
                        answer -> host.checked(Setting.BACKLIGHT_PWM.parse(unswitched, answer))));
            case SWITCH ->
                isBackpack
                        ? bare
                        : current(dialog.ask(
                                "The switch's pin",
                                pin.map(Pin::toString).orElse(USUAL_PIN),
                                answer -> host.checked(Setting.PINS.parse(bare, "backlight=" + answer))));
            case NONE -> unswitched;
        };
        return drive == LedDrive.NONE || driven.module().backlight().slope() == 0 ? driven : temperature(driven);
    }

    private Settings temperature(Settings settings) throws IOException {
        LcdModule module = settings.module();
        dialog.say("The LED may take " + module.backlight().rated() + " in the cool, and "
                + module.backlight().limitAt(module.hottest()) + " at " + module.hottest()
                + ", which is what counts while no temperature is known.");
        return dialog.ask(
                "A sensor such as ds18b20, the warmest that the module gets in °C, or none",
                Setting.SENSOR
                        .text(settings)
                        .or(() -> Setting.AMBIENT.text(settings))
                        .orElse("none"),
                answer -> host.checked(withTemperature(settings, answer)));
    }

    private static Settings withTemperature(Settings settings, String answer) {
        if (answer.equalsIgnoreCase("none")) {
            return Setting.SENSOR.unset(Setting.AMBIENT.unset(settings));
        }
        boolean isSensor = answer.matches("(?i)ds18b20|28-.*|.*/.*");
        return (isSensor ? Setting.SENSOR : Setting.AMBIENT).parse(settings, answer);
    }

    /** Returns a channel for each colour, or one for them all, or none: as many as the board has or can be given. */
    static String proposal(HostComputer host, LcdModule module) {
        int channels = host.pwmChannels();
        return module.backlight().isRgb() && channels >= 3 ? "auto:0,auto:1,auto:2" : channels > 0 ? "auto:0" : "";
    }

    private Settings current(Settings settings) throws IOException {
        LcdModule module = settings.module();
        String listed = Decimals.of(
                new BacklightCircuit(
                                module,
                                Setting.BACKLIGHT_CURRENT.unset(settings).wiring())
                        .current()
                        .value(),
                2);
        // A circuit that is in use with no current stated may have smaller resistors than the parts list.
        boolean isBuilt =
                Setting.MODULE.isSet(saved) && Setting.MODULE.text(saved).equals(Setting.MODULE.text(settings));
        String unstated = isBuilt ? Decimals.of(module.backlight().circuit().value(), 2) : listed;
        return dialog.ask(
                "mA that your circuit drives" + (module.backlight().isRgb() ? " through each colour" : "")
                        + " when fully on; the usual parts give " + listed,
                Setting.BACKLIGHT_CURRENT.text(settings).orElse(unstated),
                answer -> host.checked(Setting.BACKLIGHT_CURRENT.parse(settings, answer)));
    }
}
