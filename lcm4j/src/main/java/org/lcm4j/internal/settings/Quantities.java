package org.lcm4j.internal.settings;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.lcm4j.api.Milliamps;
import org.lcm4j.internal.Spelling;

/** Reads numbers as people type them: with or without their unit, a plus sign or a decimal comma. */
public final class Quantities {
    private Quantities() {}

    public static double volts(String text) {
        return number(text, "volts, such as 0.15", "v");
    }

    static double celsius(String text) {
        return number(text, "degrees Celsius, such as 21.5", "°c", "c", "°");
    }

    static Milliamps milliamps(String text) {
        return new Milliamps(number(text, "milliamps, such as 40", "ma"));
    }

    public static double plain(String text) {
        return number(text, "a number");
    }

    static int whole(String text) {
        double value = number(text, "a whole number");
        if (value != Math.rint(value) || Math.abs(value) > Integer.MAX_VALUE) {
            throw refusal(text, "a whole number of sensible size");
        }
        return (int) value;
    }

    /** Reads a register's value, in decimal or after 0x. One with a point is not taken, since it may be a gain. */
    static int register(String text, int most, String example) {
        int value = text.matches("0[xX]\\p{XDigit}{1,2}")
                ? Integer.decode(text)
                : text.matches("\\d{1,2}") ? Integer.parseInt(text) : -1;
        if (value < 0 || value > most) {
            throw refusal(text, "0 to " + most + " (such as " + example + ")");
        }
        return value;
    }

    static int hertz(String text) {
        String bare = withoutUnit(text, "hz");
        double scale = bare.endsWith("m") ? 1e6 : bare.endsWith("k") ? 1e3 : 1;
        double hertz = scale * number(text, "a frequency, such as 4000000 or 4MHz", "mhz", "khz", "hz", "m", "k");
        return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, Math.round(hertz)));
    }

    /** Returns zero for {@code off}. */
    static Duration period(String text) {
        boolean isOff = text.equalsIgnoreCase("off") || text.equalsIgnoreCase("false");
        return isOff
                ? Duration.ZERO
                : Duration.ofNanos(Math.round(1e9 * seconds(text).orElseThrow(() -> refusal(text, "seconds, or off"))));
    }

    /** Returns the seconds in a time such as 5, 500ms, 5m or 1.5h. */
    public static OptionalDouble seconds(String text) {
        String unit = text.strip().toLowerCase(Locale.ROOT).replaceFirst("^.*[^a-z]", "");
        double seconds = switch (unit) {
            case "ms" -> 0.001;
            case "m", "min" -> 60;
            case "h" -> 3600;
            case "d" -> 86_400;
            default -> 1;
        };
        OptionalDouble count = find(text, "sec", "ms", "s", "min", "m", "h", "d");
        return count.isPresent() ? OptionalDouble.of(count.getAsDouble() * seconds) : count;
    }

    /** Reads bytes in hex, with or without 0x, between spaces or commas. */
    public static List<Integer> bytes(String text) {
        List<Integer> bytes = new ArrayList<>();
        for (String word : text.replace(',', ' ').strip().split("\\s+", -1)) {
            if (!word.matches("(0[xX]0?)?\\p{XDigit}{1,2}")) {
                throw refusal(word, "a byte in hex, such as a2 or 0xa2");
            }
            bytes.add(Integer.parseInt(word.replaceFirst("0[xX]", ""), 16));
        }
        return List.copyOf(bytes);
    }

    /** Reads the value of a switch. */
    public static boolean onOrOff(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "1" -> true;
            case "false", "no", "off", "0" -> false;
            default -> throw new IllegalArgumentException(Spelling.quote(text) + " is neither true nor false");
        };
    }

    private static double number(String text, String expected, String... units) {
        return find(text, units).orElseThrow(() -> refusal(text, expected));
    }

    /** Returns the number that the text is, which may end in one of these units. */
    public static OptionalDouble find(String text, String... units) {
        String digits = withoutUnit(text, units).replace('−', '-').replace("_", "");
        // Before three digits a comma might part thousands, so it is not guessed at.
        if (digits.length() - digits.indexOf(',') <= 3) {
            digits = digits.replace(',', '.');
        }
        // Java's parser also takes hex, NaN and a type suffix, none of which is meant here.
        boolean isDecimal = digits.matches("[-+]?(\\d+(\\.\\d*)?|\\.\\d+)(e[-+]?\\d+)?")
                && Double.isFinite(Double.parseDouble(digits));
        return isDecimal ? OptionalDouble.of(Double.parseDouble(digits)) : OptionalDouble.empty();
    }

    private static String withoutUnit(String text, String... units) {
        String lower = text.strip().toLowerCase(Locale.ROOT);
        for (String unit : units) {
            if (lower.endsWith(unit)) {
                return lower.substring(0, lower.length() - unit.length()).strip();
            }
        }
        return lower;
    }

    static IllegalArgumentException refusal(String text, String expected) {
        return new IllegalArgumentException("expected " + expected + ", not " + Spelling.quote(text));
    }
}
