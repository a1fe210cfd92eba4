package org.lcm4j.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lcm4j.Settings;
import org.lcm4j.Status;
import org.lcm4j.api.Volts;
import org.lcm4j.api.internal.text.UserFiles;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.cli.command.call.ChosenDisplay;
import org.lcm4j.cli.command.call.Command;
import org.lcm4j.cli.command.call.Invocation;
import org.lcm4j.cli.command.call.Option;
import org.lcm4j.cli.command.call.Usage;
import org.lcm4j.internal.session.Change;
import org.lcm4j.internal.settings.Quantities;
import org.lcm4j.internal.settings.Setting;
import org.lcm4j.internal.settings.SettingValues;
import org.lcm4j.internal.settings.SettingsFile;

/** {@code lcmctl contrast}. */
public final class ContrastCommand implements Command {
    private static final Option SAVE = Option.flag("--save", "Stores the trim in the settings file.");
    private static final String RESET = "reset";

    @Override
    public Usage usage() {
        return new Usage("show or change the drive voltage")
                .details(
                        "A change is kept as a trim: an offset from the module's curve that holds at every temperature."
                                + " It lasts until the next boot, unless it is saved. Most character modules' contrast is set by a"
                                + " potentiometer, and this command says to what.")
                .takes(
                        Usage.Count.AT_MOST_ONE,
                        Option.argument(
                                        "VOLTS",
                                        "A voltage such as 9.1, a step such as +0.1 or -0.1, or reset for no trim.")
                                .suggesting(List.of(RESET)))
                .option(SAVE)
                .example("Make the dots a little stronger", "lcmctl contrast +0.1")
                .example("Keep what you see", "lcmctl contrast --save");
    }

    @Override
    public void run(Invocation call) throws IOException {
        ChosenDisplay display = call.display(call.has(SAVE) ? call.settingsToSave() : call.settings());
        Optional<String> wanted = call.arguments().stream().findFirst().map(String::strip);
        if (!display.module().isTrimmable() && (wanted.isPresent() || call.has(SAVE))) {
            throw new IllegalArgumentException("the contrast of " + display.module()
                    + " is fixed, or set by its potentiometer; 'lcmctl contrast' alone says which, and to what");
        }
        wanted.filter(volts -> !volts.equalsIgnoreCase(RESET)).ifPresent(Quantities::volts);
        String saved = "";
        if (call.has(SAVE)) {
            Path file = call.writableSettingsFile();
            checkFile(file, display);
            // The display comes first, or two commands could each wait for what the other has.
            display.session();
            SettingsFile.save(file, () -> {
                wanted.ifPresent(volts -> change(display, volts));
                return SettingValues.of(Setting.TRIM.set(
                        Setting.DISPLAY.copy(display.settings(), Settings.defaults()),
                        display.report().trim()));
            });
            display.change(new Change.SavedTrim(display.report().trim()));
            saved = "Saved the trim in " + UserFiles.name(file) + "\n";
        } else {
            wanted.ifPresent(volts -> change(display, volts));
        }
        Status status = display.report();
        display.close();
        call.print(StatusCommand.contrast(display.module(), status) + ", for " + StatusCommand.temperature(status)
                + "\n" + saved);
    }

    private static void change(ChosenDisplay display, String wanted) {
        if (wanted.equalsIgnoreCase(RESET)) {
            display.change(new Change.Trim(new Volts(0)));
        } else if (isStep(wanted)) {
            display.change(new Change.StepTrim(new Volts(Quantities.volts(wanted))));
        } else {
            double offset = Quantities.volts(wanted)
                    - display.module().vop().at(display.report().temperature()).typical();
            display.change(new Change.Trim(new Volts(Math.round(offset * 1000) / 1000.0)));
        }
    }

    private static boolean isStep(String wanted) {
        return wanted.matches("[-+−].*");
    }

    private static void checkFile(Path file, ChosenDisplay display) throws IOException {
        LcdModule module = display.module();
        if (!Files.exists(file)) {
            return;
        }

        String described = Setting.MODULE
                .in(Setting.DISPLAY.copy(display.settings(), Settings.read(file)))
                .orElse(module.id());
        // A controller's name may stand for its usual board, which has an id of its own.
        String named = Setting.MODULE.in(display.settings()).orElse(module.id());
        if (!described.equals(module.id()) && !described.equals(named)) {
            throw new IllegalArgumentException(UserFiles.name(file) + " describes " + described
                    + ", and this trim is for " + module + "; name another file with --config");
        }
    }
}
