package org.lcm4j.cli.call;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a command takes and does: the one source of its parser, its help, the manual page and the completion. */
public final class Usage {
    private final String summary;
    private final List<String> paragraphs = new ArrayList<>();
    private final Map<String, String> terms = new LinkedHashMap<>();
    private final List<Option> options = new ArrayList<>();
    private final List<Example> examples = new ArrayList<>();
    private @Nullable Option argument;
    private Count count = Count.NONE;

    /** How many arguments a command takes. */
    public enum Count {
        NONE,
        ONE,
        AT_MOST_ONE,
        ANY
    }

    /** A command line, and what it is for. */
    public record Example(String purpose, String line) {}

    /** Starts with the line that stands beside the command's name in a list. */
    public Usage(String summary) {
        this.summary = summary;
    }

    /** Adds a paragraph. */
    public Usage details(String paragraph) {
        paragraphs.add(paragraph);
        return this;
    }

    /** Adds a row to the table that follows the paragraphs. */
    public Usage term(String term, String meaning) {
        terms.put(term, meaning);
        return this;
    }

    /** Says what follows the command's name. */
    public Usage takes(Count howMany, Option what) {
        count = howMany;
        argument = what;
        return this;
    }

    /** Adds an option. */
    public Usage option(Option option) {
        options.add(option);
        return this;
    }

    /** Adds an example. */
    public Usage example(String purpose, String line) {
        examples.add(new Example(purpose, line));
        return this;
    }

    public String summary() {
        return summary;
    }

    public List<String> paragraphs() {
        return paragraphs;
    }

    public Map<String, String> terms() {
        return terms;
    }

    public List<Option> options() {
        return options;
    }

    public List<Example> examples() {
        return examples;
    }

    public Optional<Option> argument() {
        return Optional.ofNullable(argument);
    }

    public Count count() {
        return count;
    }

    /** Returns the arguments as a synopsis has them, such as {@code [TEXT...]}. */
    public String synopsis() {
        String label = argument == null ? "" : argument.label();
        return switch (count) {
            case NONE, ONE -> label;
            case AT_MOST_ONE -> "[" + label + "]";
            case ANY -> "[" + label + "...]";
        };
    }
}
