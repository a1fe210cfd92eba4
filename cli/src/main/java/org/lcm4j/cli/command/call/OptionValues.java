package org.lcm4j.cli.command.call;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.internal.Decimals;
import org.lcm4j.internal.Spelling;
import org.lcm4j.internal.settings.Quantities;

/** Reads the values of options and arguments, with messages that say what would do. */
public final class OptionValues {
    private static final List<String> MIDWAY = List.of("center", "centre", "middle");

    private OptionValues() {}

    /** Returns the name that users type for a constant. */
    public static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the names that users type for these constants. */
    public static List<String> namesOf(Enum<?>[] constants) {
        List<String> names = new ArrayList<>();
        for (Enum<?> constant : constants) {
            names.add(nameOf(constant));
        }
        return names;
    }

    /** Returns the constant that a word names, in any letter case. */
    public static <E extends Enum<E>> E choice(String what, String word, E[] constants) {
        String typed = word.strip().toLowerCase(Locale.ROOT);
        List<String> names = namesOf(constants);
        int index = names.indexOf(typed);
        for (int i = 0; index < 0 && MIDWAY.contains(typed) && i < MIDWAY.size(); i++) {
            index = names.indexOf(MIDWAY.get(i));
        }
        if (index < 0) {
            throw new IllegalArgumentException(
                    what + " must be one of " + String.join(", ", names) + ", not " + Spelling.quote(word));
        }
        return constants[index];
    }

    /** Returns a decimal number within a range. It may have a decimal comma, and this unit after it. */
    public static double number(String what, String word, String unit, double min, double max) {
        String range = "a number from " + Decimals.of(min, 3) + " to " + Decimals.of(max, 3);
        double value = Quantities.find(word, unit)
                .orElseThrow(() ->
                        new IllegalArgumentException(what + " must be " + range + ", not " + Spelling.quote(word)));
        return Checks.range(what, value, min, max);
    }

    /** Returns a time of up to a day. */
    public static Duration seconds(String what, String word, double min) {
        double seconds = Quantities.seconds(word)
                .orElseThrow(() -> new IllegalArgumentException(
                        what + " must be a number of seconds, or a time such as 500ms, 5m or 2h, not "
                                + Spelling.quote(word)));
        return Duration.ofNanos(Math.round(1e9 * Checks.range(what, seconds, min, 86_400)));
    }

    /** Returns a whole number within a range. */
    public static int integer(String what, String word, int min, int max) {
        double value = number(what, word, "", min, max);
        if (value != Math.rint(value)) {
            throw new IllegalArgumentException(what + " must be a whole number, not " + Spelling.quote(word));
        }
        return (int) value;
    }
}
