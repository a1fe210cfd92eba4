package org.lcm4j.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lcm4j.GraphicLcd;
import org.lcm4j.Lcd;
import org.lcm4j.Lcm;
import org.lcm4j.Settings;
import org.lcm4j.Status;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Volts;
import org.lcm4j.api.internal.text.UserFiles;
import org.lcm4j.api.module.LcdModule;
import org.lcm4j.cli.call.Command;
import org.lcm4j.cli.call.Invocation;
import org.lcm4j.cli.call.Option;
import org.lcm4j.cli.call.Usage;
import org.lcm4j.internal.locate.Display;
import org.lcm4j.internal.settings.Quantities;
import org.lcm4j.internal.settings.Setting;

/** {@code lcmctl contrast}. */
public final class ContrastCommand implements Command {
    private static final Option SAVE = Option.flag("--save", "Stores the trim in the settings file.");
    private static final String RESET = "reset";

    @Override
    public Usage usage() {
        return new Usage("show or change the drive voltage")
                .details(
                        "A change is kept as a trim: an offset from the module's curve that holds at every temperature."
                                + " It lasts until the next boot, unless it is saved. A character module's contrast is set by its"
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
        Display display = call.display(call.has(SAVE) ? call.settingsToSave() : call.settings());
        Optional<String> wanted = call.arguments().stream().findFirst().map(String::strip);
        if (display.dots().isEmpty() && (wanted.isPresent() || call.has(SAVE))) {
            throw new IllegalArgumentException("the contrast of " + display.module()
                    + " is fixed, or set by its potentiometer; 'lcmctl contrast' alone says which, and to what");
        }
        if (call.has(SAVE)) {
            checkFile(call.writableSettingsFile(), display);
        }
        if (wanted.isPresent()) {
            check(display, wanted.get());
        }
        Lcd lcd = display.open(wanted.isPresent() ? Display.Purpose.ADJUST : Display.Purpose.ASK);
        if (call.has(SAVE)) {
            display.beginSave();
        }
        if (wanted.filter(ContrastCommand::isStep).isPresent()) {
            display.stepTrim(new Volts(Quantities.volts(wanted.get())));
        } else if (wanted.isPresent()) {
            Status before = lcd.status();
            ((GraphicLcd) lcd).setTrim(trimFor(wanted.get(), lcd.module(), before.trim(), before.temperature()));
        }
        Status status = lcd.status();
        String report =
                StatusCommand.contrast(display.module(), status) + ", for " + StatusCommand.temperature(status) + "\n";
        if (call.has(SAVE)) {
            // While the display is still held, so that of several commands at once the last one's trim is stored.
            Path file = call.writableSettingsFile();
            Setting.TRIM
                    .set(sameDisplay(Settings.defaults(), display), status.trim())
                    .save(file);
            report += "Saved the trim in " + UserFiles.name(file) + "\n";
        }
        display.close();
        call.print(report);
    }

    /** Refuses a voltage out of reach while no pin has moved. A sensor's temperature is not known that early. */
    private static void check(Display display, String wanted) {
        Settings settings = display.settings();
        Celsius ambient = Setting.AMBIENT.in(settings).orElse(new Celsius(25));
        Volts trim = trimFor(wanted, display.module(), display.trim(), ambient);
        if (!display.isServed() && !Setting.SENSOR.isSet(settings)) {
            try {
                Lcm.of(Setting.TRIM.set(settings, trim));
            } catch (IllegalArgumentException blamedOnOption) {
                throw blamedOnOption.getCause() instanceof IllegalArgumentException cause ? cause : blamedOnOption;
            }
        }
    }

    private static boolean isStep(String wanted) {
        return wanted.matches("[-+−].*");
    }

    private static Volts trimFor(String wanted, LcdModule module, Volts trim, Celsius temperature) {
        if (wanted.equalsIgnoreCase(RESET)) {
            return new Volts(0);
        }
        double volts = Quantities.volts(wanted);
        double offset = isStep(wanted)
                ? trim.value() + volts
                : volts - module.vop().at(temperature).typical();
        return new Volts(Math.round(offset * 1000) / 1000.0);
    }

    private static Settings sameDisplay(Settings settings, Display display) {
        return Setting.DISPLAY
                .in(display.settings())
                .map(name -> Setting.DISPLAY.set(settings, name))
                .orElse(settings);
    }

    private static void checkFile(Path file, Display display) throws IOException {
        LcdModule module = display.module();
        if (!Files.exists(file)) {
            return;
        }

        String described =
                Setting.MODULE.in(sameDisplay(Settings.read(file), display)).orElse(module.id());
        if (!described.equals(module.id())) {
            throw new IllegalArgumentException(UserFiles.name(file) + " describes " + described
                    + ", and this trim is for " + module + "; name another file with --config");
        }
    }
}
