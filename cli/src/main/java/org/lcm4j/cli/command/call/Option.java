package org.lcm4j.cli.command.call;

import java.util.List;
import org.lcm4j.internal.settings.Arguments;
import picocli.CommandLine.Model.OptionSpec;

/**
 * An option, or a command's argument. Unlike picocli's own, it holds no value, so commands that run at once can share it.
 *
 * @param name such as {@code --font}; empty for an argument
 * @param label what stands for its value in the help; empty for a switch
 * @param help one sentence
 * @param suggestions values that a shell may offer
 */
public record Option(String name, String label, String help, List<String> suggestions) {
    /** The label of a value that a shell completes as a file name. */
    public static final String FILE = "FILE";

    /** Returns an option without a value. */
    public static Option flag(String name, String help) {
        return valued(name, "", help);
    }

    /** Returns an option with a value. */
    public static Option valued(String name, String label, String help) {
        return new Option(name, label, help, List.of());
    }

    /** Returns an option whose value names one of these constants. */
    public static Option oneOf(String name, Enum<?>[] constants, String help) {
        List<String> names = OptionValues.namesOf(constants);
        return new Option(name, String.join("|", names), help, names);
    }

    /** Returns an argument. */
    public static Option argument(String label, String help) {
        return valued("", label, help);
    }

    /** Returns a copy whose value a shell completes with these. */
    public Option suggesting(List<String> values) {
        return new Option(name, label, help, values);
    }

    /** Returns it for picocli. */
    public OptionSpec.Builder spec() {
        return Arguments.option(name, label, help).completionCandidates(suggestions.isEmpty() ? null : suggestions);
    }
}
