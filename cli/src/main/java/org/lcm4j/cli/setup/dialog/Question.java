package org.lcm4j.cli.setup.dialog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lcm4j.cli.command.io.Table;

/** A question that one key answers. Each choice also has a word, which is easier to read in a file of answers. */
public final class Question<T> {
    private static final int WIDTH = 80;

    private final String question;
    private final List<QuestionChoice<T>> choices = new ArrayList<>();

    private record QuestionChoice<T>(char key, String word, String meaning, T value) {
        String label() {
            return "[" + key + "] " + word;
        }
    }

    /** Starts one with no choices. */
    public Question(String question) {
        this.question = question;
    }

    /** Returns one that is answered with y or n. */
    public static Question<Boolean> yesOrNo(String question) {
        return new Question<Boolean>(question).add('y', "yes", true).add('n', "no", false);
    }

    /** Adds a choice whose word says enough. */
    public Question<T> add(char key, String word, T value) {
        return add(key, word, "", value);
    }

    /** Adds a choice that takes a line of its own. */
    public Question<T> add(char key, String word, String meaning, T value) {
        choices.add(new QuestionChoice<>(key, word, meaning, value));
        return this;
    }

    String question() {
        return question;
    }

    List<String> words() {
        return choices.stream().map(QuestionChoice::word).toList();
    }

    /** Returns the word of the choice that a key or a word names. */
    Optional<String> wordFor(String answer) {
        return choices.stream()
                .filter(choice -> answer.equalsIgnoreCase(choice.word) || answer.equalsIgnoreCase("" + choice.key))
                .map(QuestionChoice::word)
                .findFirst();
    }

    T valueOf(String word) {
        return choices.get(words().indexOf(word)).value;
    }

    String legend() {
        Table explained = new Table();
        List<String> bare = new ArrayList<>();
        for (QuestionChoice<T> choice : choices) {
            if (choice.meaning.isEmpty()) {
                bare.add(choice.label());
            } else {
                explained.row("  " + choice.label(), choice.meaning);
            }
        }
        bare.add("[q] quit");
        StringBuilder legend = new StringBuilder(explained.toString());
        int lineStart = legend.length();
        for (String label : bare) {
            if (legend.length() - lineStart + 2 + label.length() >= WIDTH) {
                lineStart = legend.append('\n').length();
            }
            legend.append("  ").append(label);
        }
        return legend.append('\n').toString();
    }
}
