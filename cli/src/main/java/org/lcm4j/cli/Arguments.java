package org.lcm4j.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcm4j.internal.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * A parsed command line. Any option may stand before or after the command, so the command is found first, and picocli
 * then parses the rest as one flat list.
 */
final class Arguments {
    private static final String END_OF_OPTIONS = "--";

    private final Optional<Commands> command;
    private final ParseResult result;

    private Arguments(Optional<Commands> command, ParseResult result) {
        this.command = command;
        this.result = result;
    }

    static Arguments parse(List<String> line) {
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
                if (firstArgument(words, options) == at) {
                    words.remove(at);
                    return new Arguments(command, parse(words, options)).counted(usage);
                }
            }
        }
        return new Arguments(Optional.empty(), parse(words, options)).withoutCommand();
    }

    /** Returns where the first word stands that is neither an option nor an option's value; -1 if that is unclear. */
    private static int firstArgument(List<String> words, List<Option> options) {
        int at = 0;
        while (at < words.size() && looksLikeOption(words.get(at))) {
            Option option = find(options, words.get(at));
            if (option == null) {
                return -1;
            }
            at += option.isFlag() || words.get(at).contains("=") ? 1 : 2;
        }
        return at;
    }

    private static @Nullable Option find(List<Option> options, String word) {
        return Option.find(options, word.equals("-h") ? CommonOptions.HELP.name() : nameIn(word))
                .orElse(null);
    }

    private static String nameIn(String word) {
        return word.contains("=") ? word.substring(0, word.indexOf('=')) : word;
    }

    // "-5 °C" and "--- menu ---" are text.
    private static boolean looksLikeOption(String word) {
        int letter = word.startsWith("--") ? 2 : 1;
        return word.startsWith("-")
                && word.length() > letter
                && Character.isLetter(word.charAt(letter))
                && !nameIn(word).contains(" ");
    }

    private static ParseResult parse(List<String> words, List<Option> options) {
        CommandSpec spec = CommandSpec.create().interpolateVariables(false);
        spec.parser()
                .expandAtFiles(false)
                .posixClusteredShortOptionsAllowed(false)
                .overwrittenOptionsAllowed(true)
                .unmatchedOptionsArePositionalParams(true);
        spec.addPositional(
                PositionalParamSpec.builder().arity("0..*").type(String[].class).build());
        for (Option option : mentioned(words, options)) {
            spec.addOption(Specs.of(option));
        }
        try {
            return new CommandLine(spec).parseArgs(words.toArray(new String[0]));
        } catch (ParameterException e) {
            throw new IllegalArgumentException(e.getMessage() + "; see 'lcmctl --help'", e);
        }
    }

    /** Returns only the options that occur, since each that picocli is told of lengthens the start. */
    private static List<Option> mentioned(List<String> words, List<Option> options) {
        Map<String, Option> found = new LinkedHashMap<>();
        for (String word :
                words.subList(0, words.contains(END_OF_OPTIONS) ? words.indexOf(END_OF_OPTIONS) : words.size())) {
            if (looksLikeOption(word)) {
                Option option = find(options, word);
                if (option == null) {
                    throw unknownOption(nameIn(word), options);
                }
                found.put(option.name(), option);
            }
        }
        return List.copyOf(found.values());
    }

    private static IllegalArgumentException unknownOption(String name, List<Option> options) {
        List<String> names = options.stream().map(Option::name).toList();
        String remedy = Spelling.nearest(name, names)
                .map(nearest -> "did you mean " + nearest + "?")
                .orElse("see 'lcmctl --help', or put -- before text that starts with a dash");
        return new IllegalArgumentException("there is no option " + Spelling.quote(name) + " here; " + remedy);
    }

    private Arguments counted(Usage usage) {
        if (has(CommonOptions.HELP) || has(CommonOptions.VERSION)) {
            return this;
        }
        String word = command.orElseThrow().word();
        int most = usage.count() == Usage.Count.NONE ? 0 : 1;
        if (usage.count() != Usage.Count.ANY && arguments().size() > most) {
            throw new IllegalArgumentException(Spelling.quote(arguments().get(most))
                    + " is one word too many for 'lcmctl " + (word + " " + usage.synopsis()).strip() + "'; "
                    + (most == 0 ? "see its --help" : "put quotes around what has spaces"));
        }
        if (usage.count() == Usage.Count.ONE && arguments().isEmpty()) {
            throw new IllegalArgumentException(word + " needs its " + usage.synopsis() + ", as in: "
                    + usage.examples().get(0).line());
        }
        return this;
    }

    private Arguments withoutCommand() {
        if (!arguments().isEmpty()) {
            String word = arguments().get(0);
            String hint = Spelling.nearest(word, Words.namesOf(Commands.values()))
                    .map(nearest -> "did you mean " + nearest + "? ")
                    .orElse("");
            throw new IllegalArgumentException(
                    "there is no command " + Spelling.quote(word) + "; " + hint + "'lcmctl --help' lists them");
        }
        if (!has(CommonOptions.HELP) && !has(CommonOptions.VERSION)) {
            throw new IllegalArgumentException(
                    "name a command; 'lcmctl --help' lists them, and 'lcmctl --sim demo' is a tour");
        }
        return this;
    }

    Optional<Commands> command() {
        return command;
    }

    List<String> arguments() {
        return List.of(result.matchedPositionalValue(0, new String[0]));
    }

    boolean has(Option option) {
        return result.hasMatchedOption(option.name());
    }

    /** Returns the options that were given, in the order of their last mention. */
    List<String> optionNames() {
        List<String> names = new ArrayList<>();
        for (OptionSpec option : result.matchedOptions()) {
            names.remove(option.longestName());
            names.add(option.longestName());
        }
        return names;
    }

    /** Returns each value that an option was given, in order; a switch's is "true" unless it was written out. */
    List<String> values(String name) {
        OptionSpec matched = result.matchedOption(name);
        return matched == null ? List.of() : matched.stringValues();
    }
}
