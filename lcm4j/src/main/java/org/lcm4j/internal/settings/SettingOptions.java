package org.lcm4j.internal.settings;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lcm4j.Settings;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The options that choose and describe a display, and how they are laid over its settings. */
public final class SettingOptions {
    public static final String SIM = "--sim";
    public static final String CONFIG = "--config";

    private SettingOptions() {}

    /** Returns the two options that are no keys of the file. */
    public static List<OptionSpec> general() {
        return List.of(
                Arguments.option(SIM, "", "Uses the simulator, and shows its glass here. Short for --backend sim.")
                        .build(),
                Arguments.option(
                                CONFIG,
                                "FILE",
                                "The settings file. Default: $LCMCTL_CONFIG, else ~/.config/lcmctl/config.toml, else /etc/lcmctl/config.toml.")
                        .build());
    }

    public static OptionSpec.Builder of(Setting<?> setting) {
        return Arguments.option("--" + setting, setting.type().label(), setting.help());
    }

    /** Adds them all to a command. */
    public static CommandSpec addTo(CommandSpec command) {
        general().forEach(command::addOption);
        for (Setting<?> setting : Setting.all()) {
            command.addOption(of(setting).build());
        }
        return command;
    }

    /** Lays options over settings. The last mention wins, but those of buttons, input devices and pins add up. */
    public static Settings layOver(Settings file, List<Map.Entry<String, String>> options) {
        Settings result = file;
        for (Map.Entry<String, String> option : options) {
            Optional<Setting<?>> setting = Setting.find(option.getKey().substring("--".length()));
            if (option.getKey().equals(SIM) && option.getValue().equals("true")) {
                result = Setting.BACKEND.set(result, Setting.Backend.SIM);
            } else if (setting.isPresent()) {
                boolean adds = (setting.get() == Setting.INPUT || setting.get() == Setting.BUTTONS)
                        && setting.get().isOption(result);
                String earlier = adds ? setting.get().text(result).orElseThrow() + "," : "";
                result = setting.get().parse(result, earlier + option.getValue());
            }
        }
        return result;
    }
}
