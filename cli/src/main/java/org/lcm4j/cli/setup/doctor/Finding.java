package org.lcm4j.cli.setup.doctor;

import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.cli.command.call.OptionValues;
import org.lcm4j.cli.command.io.Table;

/**
 * What one check found.
 *
 * @param remedy empty when there is nothing to do
 */
public record Finding(Level level, Aspect aspect, String text, String remedy) {
    private static final int LEVEL_WIDTH = 9;

    /** How much a finding matters. */
    public enum Level {
        OK,
        NOTE,
        WARNING,
        PROBLEM
    }

    boolean isProblem() {
        return level == Level.PROBLEM;
    }

    /** Returns it as a mere note if it is a problem, for something that the settings do not ask for. */
    Finding unneeded() {
        return noteIf("you need it");
    }

    Finding noteIf(String condition) {
        return isProblem() ? aspect.note(text, "if " + condition + ", " + remedy) : this;
    }

    /** Returns it as lines for a terminal. */
    @Override
    public String toString() {
        String word = level == Level.PROBLEM ? level.name() : OptionValues.nameOf(level);
        String lines = Table.paragraph(
                word + " ".repeat(LEVEL_WIDTH - word.length()), PlainText.forTerminal(aspect + ": " + text));
        return remedy.isEmpty()
                ? lines
                : lines + Table.paragraph(" ".repeat(LEVEL_WIDTH) + "-> ", PlainText.forTerminal(remedy));
    }
}
