package org.lcm4j.internal.page;

import java.time.DateTimeException;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.IllegalFormatException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.UnknownFormatConversionException;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.internal.Spelling;
import org.lcm4j.internal.session.PageControl;

/** Text with values in it, such as <code>{flow:%.1f}°C</code>. A value is put in as it is, and never read as a template. */
record Template(List<Part> parts) {
    static final Template EMPTY = new Template(List.of());

    private static final Pattern PART = Pattern.compile("\\{\\{|}}|\\{([^{}:]*)(?::([^{}]*))?}|[^{]");
    private static final Pattern NUMBER_FORMAT =
            Pattern.compile("(?:[^%]|%%)*%[-+ 0,]{0,4}\\d{0,2}(?:\\.\\d{1,2})?([dfes])(?:[^%]|%%)*");

    /** A piece of the text. */
    private interface Part {
        /** Returns nothing for a value that there is not. */
        Optional<String> fill(Moment moment);
    }

    /** Parses it, and has {@code names} refuse or note each name, and return its usual spelling. */
    static Template parse(String text, UnaryOperator<String> names) {
        Checks.range("the characters of a row", text.codePointCount(0, text.length()), 0, Value.LONGEST);
        if (text.lines().count() > 1) {
            throw new IllegalArgumentException("a row is one line; give each line a row of its own");
        }
        List<Part> parts = new ArrayList<>();
        Matcher part = PART.matcher(text);
        for (int at = 0; at < text.length(); at = part.end()) {
            if (!part.region(at, text.length()).lookingAt()) {
                throw new IllegalArgumentException("a { has no }; write a value as {name}, and a brace itself as {{");
            }
            if (part.group(1) == null) {
                Optional<String> literal = Optional.of(Character.toString(text.codePointAt(at)));
                parts.add(moment -> literal);
            } else {
                parts.add(value(names.apply(part.group(1)), Objects.requireNonNullElse(part.group(2), "")));
            }
        }
        return new Template(parts);
    }

    private static Part value(String name, String format) {
        if (name.equals(SystemValues.TIME)) {
            return time(format.isEmpty() ? "HH:mm" : format);
        }
        if (format.isEmpty()) {
            return moment -> moment.text(name);
        }
        Matcher conversion = NUMBER_FORMAT.matcher(format);
        try {
            if (!conversion.matches()) {
                throw new UnknownFormatConversionException(format);
            }
            String kind = conversion.group(1);
            formatted(format, kind, "0");
            return moment -> moment.text(name).flatMap(text -> formatted(format, kind, text));
        } catch (IllegalFormatException e) {
            throw new IllegalArgumentException(
                    Spelling.quote(format) + " is no format for a value; write one such as %.1f, %3d or %-8s", e);
        }
    }

    private static Optional<String> formatted(String format, String kind, String text) {
        double number = Value.number(text);
        Object argument = kind.equals("s") ? text : kind.equals("d") ? (Object) Math.round(number) : (Object) number;
        return Double.isNaN(number) && !kind.equals("s")
                ? Optional.empty()
                : Optional.of(String.format(Locale.ROOT, format, argument));
    }

    private static Part time(String pattern) {
        try {
            if (pattern.contains("%")) {
                throw new DateTimeException("it is not date's");
            }
            DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
            format.formatTo(ZonedDateTime.now(ZoneOffset.UTC), new StringBuilder());
            return moment -> moment.time().map(format.withLocale(moment.language())::format);
        } catch (IllegalArgumentException | DateTimeException e) {
            throw new IllegalArgumentException(
                    Spelling.quote(pattern)
                            + " is no format for the time; write one such as HH:mm:ss, yyyy-MM-dd or EEE d MMM",
                    e);
        }
    }

    String fill(Moment moment) {
        StringBuilder text = new StringBuilder();
        parts.forEach(part -> text.append(part.fill(moment).orElse(PageControl.NO_VALUE)));
        return text.toString();
    }

    boolean hasEveryValue(Moment moment) {
        return parts.stream().allMatch(part -> part.fill(moment).isPresent());
    }
}
