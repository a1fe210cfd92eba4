package org.lcm4j.cli.setup;

import java.io.IOException;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Settings;
import org.lcm4j.Status;
import org.lcm4j.api.HardwareException;
import org.lcm4j.api.Volts;
import org.lcm4j.api.module.GraphicModule;
import org.lcm4j.cli.command.call.ChosenDisplay;
import org.lcm4j.cli.command.call.Invocation;
import org.lcm4j.cli.setup.dialog.Dialog;
import org.lcm4j.cli.setup.dialog.Question;
import org.lcm4j.cli.setup.doctor.DoctorCommand;
import org.lcm4j.cli.setup.doctor.Finding;
import org.lcm4j.cli.setup.doctor.GlassQuestions;
import org.lcm4j.cli.setup.doctor.HostComputer;
import org.lcm4j.cli.setup.wiring.WiringGuide;
import org.lcm4j.internal.settings.Setting;
import org.lcm4j.internal.settings.SettingValues;

/** Shows the wiring, and then tries the settings on the module until its picture is right. */
record PictureQuestions(Invocation call, Dialog dialog, HostComputer host) {
    private static final double STEP_VOLTS = 0.1;

    private enum AfterWiring {
        TEST,
        PINS,
        SAVE
    }

    /** The answers about the picture that change no setting. */
    private enum Sight implements UnaryOperator<Settings> {
        RIGHT,
        BLANK;

        @Override
        public Settings apply(Settings same) {
            return same;
        }
    }

    /** Returns the settings as the operator has left them. */
    Settings of(Settings chosen) throws IOException {
        Settings settings = chosen;
        printWiring(settings);
        while (true) {
            AfterWiring next = dialog.choose(new Question<AfterWiring>("Is it wired like that?")
                    .add('y', "yes", "show the test picture", AfterWiring.TEST)
                    .add('p', "pins", "use other pins", AfterWiring.PINS)
                    .add('s', "save", "go on to save, with no test", AfterWiring.SAVE));
            if (next == AfterWiring.SAVE) {
                return settings;
            }
            if (next == AfterWiring.PINS) {
                settings = withOtherPins(settings);
                printWiring(settings);
                continue;
            }
            try (ChosenDisplay display = call.dialogDisplay(settings)) {
                return tuned(display, settings);
            } catch (HardwareException e) {
                if (!call.terminal().isKeyboard()) {
                    throw e;
                }
                dialog.say("The test failed: " + e.getMessage() + ".");
            }
        }
    }

    private void printWiring(Settings settings) {
        dialog.print("\n" + WiringGuide.of(settings).text() + "\n");
    }

    private Settings withOtherPins(Settings settings) throws IOException {
        return dialog.ask(
                "Pins that differ, such as a0=25,reset=6",
                "",
                answer -> host.checked(answer.isEmpty() ? settings : Setting.PINS.parse(settings, answer)));
    }

    private Settings tuned(ChosenDisplay display, Settings start) throws IOException {
        PictureTuning tuning = start.module() instanceof GraphicModule ? new GraphicTuning() : new CharacterTuning();
        Settings settings = start;
        display.reopen(settings);
        if (display.report().isServed()) {
            throw new HardwareException("a server has the display, and keeps to its own settings;"
                    + " stop it first ('sudo systemctl stop " + DoctorCommand.service(settings) + "')");
        }
        Lcd lcd = show(display.restart(settings), tuning, settings);
        while (true) {
            Question<UnaryOperator<Settings>> question = tuning.menu(settings, lcd.status());
            if (lcd.module().isTrimmable()) {
                question = question.add('+', "stronger", now -> trimmed(now, STEP_VOLTS))
                        .add('-', "weaker", now -> trimmed(now, -STEP_VOLTS));
            }
            question = question.add('n', "nothing", Sight.BLANK).add('y', "yes", Sight.RIGHT);
            UnaryOperator<Settings> answer = dialog.choose(question, display);
            if (answer == Sight.RIGHT) {
                return settings;
            }
            if (answer == Sight.BLANK) {
                Finding cause = new GlassQuestions(call, dialog, display).whyBlank(lcd, settings.wiring());
                dialog.print(cause.toString());
            }
            settings = changed(settings, answer);
            lcd = show(display.reopen(settings), tuning, settings);
        }
    }

    private static Settings trimmed(Settings settings, double step) {
        return Setting.TRIM.set(
                settings, new Volts(SettingValues.of(settings).trim().value() + step));
    }

    private Settings changed(Settings settings, UnaryOperator<Settings> change) {
        try {
            Settings next = change.apply(settings);
            Lcm.of(next);
            return next;
        } catch (IllegalArgumentException pastItsLimit) {
            Throwable reason = Objects.requireNonNullElse(pastItsLimit.getCause(), pastItsLimit);
            dialog.say("That is as far as it goes: " + reason.getMessage() + ".");
            return settings;
        }
    }

    private static Lcd show(Lcd lcd, PictureTuning tuning, Settings settings) {
        if (lcd.status().backlightLevel().orElse(1) == 0) {
            lcd.backlight().set(1);
        }
        if (lcd.module().isTrimmable()) {
            // Replaces any trim that 'lcmctl contrast' has set and not saved.
            lcd.setTrim(SettingValues.of(settings).trim());
        }
        tuning.show(lcd, settings);
        return lcd;
    }

    /** A test picture for one kind of module, and the keys that put it right. */
    interface PictureTuning {
        void show(Lcd lcd, Settings settings);

        /** Returns what the picture should look like, with the keys that change it. */
        Question<UnaryOperator<Settings>> menu(Settings settings, Status status);
    }
}
