package org.lcm4j.cli;

import java.util.ArrayList;
import java.util.List;
import org.lcm4j.internal.settings.Key;

/** The options that every command takes. */
final class CommonOptions {
    static final Option HELP = Option.flag("--help", "Shows the help, of lcmctl or of a command.");
    static final Option VERSION = Option.flag("--version", "Shows the version.");
    static final Option VERBOSE = Option.flag("--verbose", "Shows the stack trace of an error.");
    static final Option SIM =
            Option.flag("--sim", "Uses the simulator, and shows its glass here. Short for --backend sim.");
    static final Option CONFIG = Option.valued(
            "--config",
            Option.FILE,
            "The settings file. Default: $LCMCTL_CONFIG, else ~/.config/lcmctl/config.toml, else /etc/lcmctl/config.toml.");

    private CommonOptions() {}

    static List<Option> general() {
        return List.of(SIM, CONFIG, VERBOSE, VERSION, HELP);
    }

    /** Returns an option for each key of the settings file. */
    static List<Option> display() {
        List<Option> options = new ArrayList<>();
        for (Key key : Key.values()) {
            options.add(new Option("--" + key, key.label(), key.help(), key.choices()));
        }
        return options;
    }

    /** Returns a command's own options, and all of these. */
    static List<Option> and(List<Option> own) {
        List<Option> options = new ArrayList<>(own);
        options.addAll(general());
        options.addAll(display());
        return options;
    }
}
