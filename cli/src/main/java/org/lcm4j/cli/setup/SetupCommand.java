package org.lcm4j.cli.setup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lcm4j.Settings;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.api.internal.text.UserFiles;
import org.lcm4j.cli.command.call.Command;
import org.lcm4j.cli.command.call.Invocation;
import org.lcm4j.cli.command.call.Usage;
import org.lcm4j.cli.command.io.Table;
import org.lcm4j.cli.setup.dialog.Dialog;
import org.lcm4j.cli.setup.dialog.Question;
import org.lcm4j.cli.setup.doctor.DoctorCommand;
import org.lcm4j.cli.setup.doctor.HostComputer;
import org.lcm4j.cli.setup.doctor.I2cSearch;
import org.lcm4j.internal.page.PageFile;
import org.lcm4j.internal.settings.Setting;

/** {@code lcmctl setup}. */
public final class SetupCommand implements Command {
    @Override
    public Usage usage() {
        return new Usage("go from a wired module to a saved settings file")
                .details(
                        "It asks for the module, the bus and the backlight, prints the wiring, and shows a test picture"
                                + " that you put right with single keys. It starts from the settings that there are, and keeps"
                                + " the file's comments. Nothing is saved until you agree to that.")
                .details("Answers may be piped in, one a line.")
                .example("Set up a module", "lcmctl setup")
                .example("Add a second display to the file", "lcmctl --display door setup")
                .example("Try it with no hardware", "lcmctl --sim --config trial.toml setup");
    }

    @Override
    public void run(Invocation call) throws IOException {
        Path file = call.writableSettingsFile();
        Settings start = call.settingsToSave();
        Settings whole = Files.exists(file) ? Settings.read(file) : Settings.defaults();
        Settings saved = Setting.DISPLAY.copy(start, whole);
        HostComputer host = HostComputer.system();
        Dialog dialog = new Dialog(call, call.terminal().out());
        try {
            Settings chosen = new WiringQuestions(dialog, saved, host)
                    .choose(start, I2cSearch.of(host, start).run());
            Settings tuned = new PictureQuestions(call, dialog, host).of(chosen);
            // The backend is not saved from a run with --sim, or the file would never reach the real module.
            save(dialog, tuned.isSimulated() ? Setting.BACKEND.copy(saved, tuned) : tuned, file);
        } catch (Dialog.NoAnswerException e) {
            throw new IOException(e.getMessage() + ", so nothing was saved", e);
        }
    }

    private static void save(Dialog dialog, Settings settings, Path file) throws IOException {
        Table summary = new Table();
        for (Setting<?> key : Setting.all()) {
            key.text(settings).ifPresent(value -> summary.row("  " + key, PlainText.forTerminal(value)));
        }
        dialog.print("\n" + summary);
        if (!dialog.choose(Question.yesOrNo("Save these in " + UserFiles.name(file) + "?"))) {
            throw new IOException("you said no, so nothing was saved");
        }
        settings.save(file);
        String display = Setting.DISPLAY
                .in(settings)
                .map(name -> "--display " + name + " ")
                .orElse("");
        dialog.say("Saved. Try 'lcmctl " + display + "text Hello', with the same --config if you gave one.");
        offerPages(dialog, settings, file);
    }

    /** It comes after the saving, so that piped answers which end there are complete. */
    private static void offerPages(Dialog dialog, Settings settings, Path file) throws IOException {
        Settings saved = Setting.DISPLAY.copy(settings, Settings.read(file));
        try {
            if (PageFile.of(saved).isEmpty()
                    && dialog.choose(
                            Question.yesOrNo("Is it to show the clock, the address and the load by itself?"))) {
                Setting.PAGES.set(saved, "system").save(file);
                dialog.say(
                        "Saved. The server shows them: run 'lcmctl serve', or for every boot 'sudo systemctl enable --now "
                                + DoctorCommand.service(settings) + "'.");
            }
        } catch (Dialog.NoAnswerException leftAsSaved) {
            return;
        }
    }
}
