package org.lcm4j.cli.call;

import java.util.List;
import java.util.Optional;
import org.lcm4j.internal.settings.Setting;

/**
 * An option, or a command's argument.
 *
 * @param name such as {@code --font}; empty for an argument
 * @param label what stands for its value in the help; empty for a switch
 * @param help one sentence
 * @param suggestions values that a shell may offer
 * @param setting the setting that it sets, if it is a display option
 */
public record Option(String name, String label, String help, List<String> suggestions, Optional<Setting<?>> setting) {
    /** The label of a value that a shell completes as a file name. */
    public static final String FILE = "FILE";

    /** Returns an option without a value. */
    public static Option flag(String name, String help) {
        return valued(name, "", help);
    }

    /** Returns an option with a value. */
    public static Option valued(String name, String label, String help) {
        return new Option(name, label, help, List.of(), Optional.empty());
    }

    /** Returns an option whose value names one of these constants. */
    public static Option oneOf(String name, Enum<?>[] constants, String help) {
        List<String> names = OptionValues.namesOf(constants);
        return new Option(name, String.join("|", names), help, names, Optional.empty());
    }

    static Option of(Setting<?> setting) {
        return new Option(
                "--" + setting,
                setting.type().label(),
                setting.help(),
                setting.type().choices(),
                Optional.of(setting));
    }

    static Optional<Option> find(List<Option> options, String name) {
        for (Option option : options) {
            if (option.name.equals(name)) {
                return Optional.of(option);
            }
        }
        return Optional.empty();
    }

    /** Returns an argument. */
    public static Option argument(String label, String help) {
        return valued("", label, help);
    }

    /** Returns a copy whose value a shell completes with these. */
    public Option suggesting(List<String> values) {
        return new Option(name, label, help, values, setting);
    }

    /** Returns it as the help shows it, such as {@code --file FILE}. */
    public String synopsis() {
        return (name + " " + label).strip();
    }

    /** Returns whether it takes no value. */
    public boolean isFlag() {
        return label.isEmpty();
    }
}
