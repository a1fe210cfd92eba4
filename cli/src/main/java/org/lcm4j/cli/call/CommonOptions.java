package org.lcm4j.cli.call;

import java.util.ArrayList;
import java.util.List;
import org.lcm4j.internal.settings.Setting;

/** The options that every command takes. */
public final class CommonOptions {
    public static final Option HELP = Option.flag("--help", "Shows the help, of lcmctl or of a command.");
    public static final Option VERSION = Option.flag("--version", "Shows the version.");
    public static final Option VERBOSE = Option.flag("--verbose", "Shows the stack trace of an error.");
    public static final Option SIM =
            Option.flag("--sim", "Uses the simulator, and shows its glass here. Short for --backend sim.");
    public static final Option CONFIG = Option.valued(
            "--config",
            Option.FILE,
            "The settings file. Default: $LCMCTL_CONFIG, else ~/.config/lcmctl/config.toml, else /etc/lcmctl/config.toml.");

    private CommonOptions() {}

    public static List<Option> general() {
        return List.of(SIM, CONFIG, VERBOSE, VERSION, HELP);
    }

    /** Returns an option for each key of the settings file. */
    public static List<Option> display() {
        List<Option> options = new ArrayList<>();
        for (Setting<?> setting : Setting.all()) {
            options.add(Option.of(setting));
        }
        return options;
    }

    /** Returns a command's own options, and all of these. */
    public static List<Option> and(List<Option> own) {
        List<Option> options = new ArrayList<>(own);
        options.addAll(general());
        options.addAll(display());
        return options;
    }
}
