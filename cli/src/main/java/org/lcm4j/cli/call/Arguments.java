package org.lcm4j.cli.call;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lcm4j.internal.Spelling;
import org.lcm4j.internal.settings.Quantities;

/**
 * A command line without its command.
 *
 * @param options each option that was given with its value, in order; a switch's is "true" unless it was written out
 * @param words the words that are neither options nor their values
 */
public record Arguments(List<Map.Entry<Option, String>> options, List<String> words) {
    private static final String END_OF_OPTIONS = "--";

    /** Sorts a command line into these options and the other words. */
    public static Arguments parse(List<String> line, List<Option> known) {
        List<Map.Entry<Option, String>> options = new ArrayList<>();
        List<String> words = new ArrayList<>();
        for (int at = 0; at < line.size(); at++) {
            String word = line.get(at);
            if (word.equals(END_OF_OPTIONS)) {
                words.addAll(line.subList(at + 1, line.size()));
                break;
            }
            if (!looksLikeOption(word)) {
                words.add(word);
                continue;
            }
            Option option = find(known, word).orElseGet(() -> named(nameIn(word), known));
            if (word.contains("=") || option.isFlag()) {
                options.add(Map.entry(option, word.contains("=") ? word.substring(word.indexOf('=') + 1) : "true"));
            } else if (++at == line.size() || line.get(at).equals(END_OF_OPTIONS) || looksLikeOption(line.get(at))) {
                throw new IllegalArgumentException(option.name() + " needs a value: " + option.synopsis());
            } else {
                options.add(Map.entry(option, line.get(at)));
            }
        }
        return new Arguments(options, words);
    }

    /** Returns where the first word stands that is neither an option nor an option's value; -1 if that is unclear. */
    public static int firstWord(List<String> line, List<Option> known) {
        int at = 0;
        while (at < line.size() && looksLikeOption(line.get(at))) {
            Optional<Option> option = find(known, line.get(at));
            if (option.isEmpty()) {
                return -1;
            }
            at += option.get().isFlag() || line.get(at).contains("=") ? 1 : 2;
        }
        return at;
    }

    private static Optional<Option> find(List<Option> known, String word) {
        return Option.find(known, word.equals("-h") ? CommonOptions.HELP.name() : nameIn(word));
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

    /** Returns the option with this name, or refuses it with the nearest. */
    public static Option named(String name, List<Option> known) {
        return Option.find(known, name)
                .orElseThrow(() -> new IllegalArgumentException("there is no option " + Spelling.quote(name) + " here; "
                        + Spelling.nearest(
                                        name, known.stream().map(Option::name).toList())
                                .map(nearest -> "did you mean " + nearest + "?")
                                .orElse("see 'lcmctl --help', or put -- before text that starts with a dash")));
    }

    /** Refuses more or fewer words than a command takes. */
    public void checkCount(String command, Usage usage) {
        int most = usage.count() == Usage.Count.NONE ? 0 : 1;
        if (usage.count() != Usage.Count.ANY && words.size() > most) {
            throw new IllegalArgumentException(Spelling.quote(words.get(most))
                    + " is one word too many for 'lcmctl " + (command + " " + usage.synopsis()).strip() + "'; "
                    + (most == 0 ? "see its --help" : "put quotes around what has spaces"));
        }
        if (usage.count() == Usage.Count.ONE && words.isEmpty()) {
            throw new IllegalArgumentException(command + " needs its " + usage.synopsis() + ", as in: "
                    + usage.examples().get(0).line());
        }
    }

    /** Returns whether a switch is on. */
    public boolean has(Option flag) {
        String value = value(flag.name()).orElse("");
        return !value.isEmpty() && Quantities.onOrOff(value);
    }

    /** Returns an option's value; the last, if it was given several times. */
    Optional<String> value(String name) {
        for (int i = options.size() - 1; i >= 0; i--) {
            if (options.get(i).getKey().name().equals(name)) {
                return Optional.of(options.get(i).getValue());
            }
        }
        return Optional.empty();
    }
}
