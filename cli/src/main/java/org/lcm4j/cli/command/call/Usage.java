package org.lcm4j.cli.command.call;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lcm4j.internal.Spelling;

/** What a command takes and does: all that picocli needs for its parser, its help and its completion. */
public record Usage(
        String summary,
        List<String> paragraphs,
        Map<String, String> terms,
        List<Option> options,
        List<Example> examples,
        Optional<Option> argument,
        Count count) {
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
        this(
                summary,
                new ArrayList<>(),
                new LinkedHashMap<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                Optional.empty(),
                Count.NONE);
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
        return new Usage(summary, paragraphs, terms, options, examples, Optional.of(what), howMany);
    }

    /** Adds options. */
    public Usage option(Option... more) {
        options.addAll(List.of(more));
        return this;
    }

    /** Adds an example. */
    public Usage example(String purpose, String line) {
        examples.add(new Example(purpose, line));
        return this;
    }

    /** Returns the command that does this. */
    public Command runs(Command.Action action) {
        return new Command.Simple(this, action);
    }

    /** Refuses more or fewer words than the command takes. */
    public void checkCount(String command, List<String> words) {
        int most = count == Count.NONE ? 0 : 1;
        if (count != Count.ANY && words.size() > most) {
            throw new IllegalArgumentException(Spelling.quote(words.get(most))
                    + " is one word too many for 'lcmctl " + (command + " " + synopsis()).strip() + "'; "
                    + (most == 0 ? "see its --help" : "put quotes around what has spaces"));
        }
        if (count == Count.ONE && words.isEmpty()) {
            throw new IllegalArgumentException(command + " needs its " + synopsis() + ", as in: "
                    + examples.get(0).line());
        }
    }

    /** Returns the arguments as a synopsis has them, such as {@code [TEXT...]}. */
    public String synopsis() {
        String label = argument.isEmpty() ? "" : argument.get().label();
        return switch (count) {
            case NONE, ONE -> label;
            case AT_MOST_ONE -> "[" + label + "]";
            case ANY -> "[" + label + "...]";
        };
    }
}
