package org.lcm4j.cli.setup.doctor;

import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.cli.command.call.OptionValues;
import org.lcm4j.cli.command.io.Table;

/**
 * What one check found.
 *
 * @param remedy empty when there is nothing to do
 */
public record Finding(Level level, String topic, String text, String remedy) {
    private static final int LEVEL_WIDTH = 9;

    /** How much a finding matters. */
    public enum Level {
        OK,
        NOTE,
        WARNING,
        PROBLEM
    }

    static Finding ok(String topic, String text) {
        return new Finding(Level.OK, topic, text, "");
    }

    static Finding note(String topic, String text, String remedy) {
        return new Finding(Level.NOTE, topic, text, remedy);
    }

    static Finding warning(String topic, String text, String remedy) {
        return new Finding(Level.WARNING, topic, text, remedy);
    }

    static Finding problem(String topic, String text, String remedy) {
        return new Finding(Level.PROBLEM, topic, text, remedy);
    }

    /** Makes a problem of an error, whose message gives the cause and then, after a semicolon, the remedy. */
    static Finding ofMessage(String topic, String message, String fallbackRemedy) {
        String[] parts = message.split("; ", 2);
        return problem(topic, parts[0], parts.length > 1 ? parts[1] : fallbackRemedy);
    }

    static Finding problem(String topic, Exception error) {
        return ofMessage(topic, String.valueOf(error.getMessage()), "put that right, and run 'lcmctl doctor' again");
    }

    boolean isProblem() {
        return level == Level.PROBLEM;
    }

    /** Returns it as a mere note if it is a problem, for something that the settings do not ask for. */
    Finding unneeded() {
        return noteIf("you need it");
    }

    Finding noteIf(String condition) {
        return isProblem() ? note(topic, text, "if " + condition + ", " + remedy) : this;
    }

    /** Returns it as lines for a terminal. */
    @Override
    public String toString() {
        String word = level == Level.PROBLEM ? level.name() : OptionValues.nameOf(level);
        String lines = Table.paragraph(
                word + " ".repeat(LEVEL_WIDTH - word.length()), PlainText.forTerminal(topic + ": " + text));
        return remedy.isEmpty()
                ? lines
                : lines + Table.paragraph(" ".repeat(LEVEL_WIDTH) + "-> ", PlainText.forTerminal(remedy));
    }
}
