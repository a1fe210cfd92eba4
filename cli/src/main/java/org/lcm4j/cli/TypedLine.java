package org.lcm4j.cli;

import java.util.List;
import java.util.Optional;
import org.lcm4j.cli.command.call.Option;
import org.lcm4j.cli.command.call.Usage;
import org.lcm4j.internal.Spelling;
import org.lcm4j.internal.settings.Arguments;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * A command, and what was typed for it. Its own options may stand before its name, which picocli's subcommands do not
 * allow, so it is parsed as one command whose first word is that name.
 */
record TypedLine(Optional<String> command, Arguments arguments) {
    static final String HELP = "--help";
    static final String VERSION = "--version";
    static final String VERBOSE = "--verbose";

    /** Returns the options that concern no display. */
    static List<OptionSpec> ownOptions() {
        return List.of(
                Arguments.option(VERBOSE, "", "Shows the stack trace of an error, or all of the help.")
                        .build(),
                Arguments.option(VERSION, "", "Shows the version.").build(),
                Arguments.option(HELP, "", "Shows the help, of lcmctl or of a command.")
                        .names("-h", HELP)
                        .build());
    }

    static TypedLine parse(List<String> line) {
        Arguments arguments = null;
        for (String word : line) {
            if (Commands.NAMES.contains(word)) {
                Usage usage = Commands.create(word).usage();
                arguments = parse(line, usage.options());
                // Otherwise it is an option's value, or text.
                if (arguments.words().indexOf(word) == 0) {
                    TypedLine typed =
                            new TypedLine(Optional.of(word), arguments.checked().afterFirstWord());
                    if (!typed.onlyAsks()) {
                        usage.checkCount(word, typed.arguments.words());
                    }
                    return typed;
                }
            }
        }
        return withoutCommand(line, arguments == null ? parse(line, List.of()) : arguments);
    }

    private static Arguments parse(List<String> line, List<Option> own) {
        CommandSpec command = CommandSpec.create();
        for (Option option : own) {
            command.addOption(option.spec().build());
        }
        for (OptionSpec option : ownOptions()) {
            command.addOption(option);
        }
        return Arguments.parseWithDisplayOptions(command, line);
    }

    private static TypedLine withoutCommand(List<String> line, Arguments arguments) {
        String word = arguments.words().isEmpty() ? "" : arguments.words().get(0);
        if (word.equals("help")) {
            return parse(
                    line.stream().map(each -> each.equals(word) ? HELP : each).toList());
        }
        if (word.isEmpty() || !Character.isLetter(word.charAt(0))) {
            arguments.checked();
        }
        if (!arguments.words().isEmpty()) {
            throw new IllegalArgumentException("there is no command " + Spelling.quote(word) + "; "
                    + Spelling.hint(word, Commands.NAMES) + "'lcmctl --help' lists them");
        }
        TypedLine typed = new TypedLine(Optional.empty(), arguments);
        if (!typed.onlyAsks()) {
            throw new IllegalArgumentException(
                    "name a command; 'lcmctl --help' lists them, and 'lcmctl --sim demo' is a tour");
        }
        return typed;
    }

    private boolean onlyAsks() {
        return arguments.has(HELP) || arguments.has(VERSION);
    }
}
