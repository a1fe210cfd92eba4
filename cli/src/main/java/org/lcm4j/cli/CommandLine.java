package org.lcm4j.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lcm4j.cli.call.Arguments;
import org.lcm4j.cli.call.CommonOptions;
import org.lcm4j.cli.call.Option;
import org.lcm4j.cli.call.OptionValues;
import org.lcm4j.cli.call.Usage;
import org.lcm4j.internal.Spelling;

/** A parsed command line. Any option may stand before or after the command, so the command is found first. */
record CommandLine(Optional<Commands> command, Arguments arguments) {
    static CommandLine parse(List<String> line) {
        List<String> words = new ArrayList<>(line);
        if (!words.isEmpty() && words.get(0).equals("help")) {
            words.set(0, CommonOptions.HELP.name());
        }
        // Those of any command that was named, so that a misspelt one gets a suggestion.
        List<Option> options = CommonOptions.and(List.of());
        for (int at = 0; at < words.size(); at++) {
            Optional<Commands> command = Commands.named(words.get(at));
            if (command.isPresent()) {
                Usage usage = command.get().create().usage();
                options = CommonOptions.and(usage.options());
                if (Arguments.firstWord(words, options) == at) {
                    words.remove(at);
                    Arguments arguments = Arguments.parse(words, options);
                    if (!onlyAsks(arguments)) {
                        arguments.checkCount(command.get().word(), usage);
                    }
                    return new CommandLine(command, arguments);
                }
            }
        }
        return withoutCommand(Arguments.parse(words, options));
    }

    private static boolean onlyAsks(Arguments arguments) {
        return arguments.has(CommonOptions.HELP) || arguments.has(CommonOptions.VERSION);
    }

    private static CommandLine withoutCommand(Arguments arguments) {
        if (!arguments.words().isEmpty()) {
            String word = arguments.words().get(0);
            String hint = Spelling.nearest(word, OptionValues.namesOf(Commands.values()))
                    .map(nearest -> "did you mean " + nearest + "? ")
                    .orElse("");
            throw new IllegalArgumentException(
                    "there is no command " + Spelling.quote(word) + "; " + hint + "'lcmctl --help' lists them");
        }
        if (!onlyAsks(arguments)) {
            throw new IllegalArgumentException(
                    "name a command; 'lcmctl --help' lists them, and 'lcmctl --sim demo' is a tour");
        }
        return new CommandLine(Optional.empty(), arguments);
    }
}
