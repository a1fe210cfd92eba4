package org.lcm4j.internal.page;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.lcm4j.api.internal.Decimals;
import org.lcm4j.graphics.Align;
import org.lcm4j.graphics.Widget;
import org.lcm4j.graphics.widget.HomeScreen;
import org.lcm4j.graphics.widget.QrCode;
import org.lcm4j.internal.Spelling;
import org.lcm4j.internal.session.PageControl;
import org.lcm4j.internal.settings.Quantities;

/** A row of a page, which adds itself to a home screen. */
record PageRow(Kind kind, BiConsumer<HomeScreen, Moment> adding) {
    /** The kinds of row, with the keys that each takes. The first is its own. */
    enum Kind {
        TEXT("text", "right", "align", "scroll"),
        DIGITS("digits"),
        BAR("bar", "label", "right", "min", "max"),
        GRAPH("graph", "min", "max"),
        TITLE("title", "right"),
        PICTURE("picture"),
        QR("qr");

        private final String keys;

        Kind(String... keys) {
            this.keys = String.join(" ", keys);
        }

        List<String> keys() {
            return List.of(keys.split(" ", -1));
        }

        String key() {
            return keys().get(0);
        }

        boolean isBeside() {
            return this == PICTURE || this == QR;
        }
    }

    static PageRow ofText(Template text) {
        return new PageRow(Kind.TEXT, (home, now) -> home.text(text.fill(now)));
    }

    /**
     * Reads a row that is a table.
     *
     * @param names refuses or notes each value's name, and returns its usual spelling
     * @param pictures the same for a picture's file
     */
    static PageRow read(Fields row, UnaryOperator<String> names, UnaryOperator<String> pictures) {
        List<Kind> kinds =
                Stream.of(Kind.values()).filter(kind -> row.has(kind.key())).toList();
        if (kinds.size() != 1) {
            row.allowOnly(
                    Stream.of(Kind.values())
                            .flatMap(kind -> kind.keys().stream())
                            .distinct()
                            .toList(),
                    "a row");
            throw new IllegalArgumentException(row.place() + ": give a row just one of "
                    + String.join(", ", Stream.of(Kind.values()).map(Kind::key).toList()));
        }
        Kind kind = kinds.get(0);
        row.allowOnly(kind.keys(), "a row with " + kind.key());
        Function<String, Template> templates =
                key -> row.read(key, text -> Template.parse(text, names)).orElse(Template.EMPTY);
        Supplier<String> name =
                () -> row.read(kind.key(), text -> nameOfNumber(text, names)).orElseThrow();
        return new PageRow(
                kind,
                switch (kind) {
                    case TEXT -> text(row, templates.apply("text"), templates.apply("right"));
                    case DIGITS -> {
                        Template digits = templates.apply("digits");
                        yield (home, now) -> home.digits(digits.fill(now));
                    }
                    case BAR -> bar(row, name.get(), templates.apply("label"), templates.apply("right"));
                    case GRAPH -> graph(row, name.get());
                    case TITLE -> {
                        Template left = templates.apply("title");
                        Template right = templates.apply("right");
                        yield (home, now) -> home.title(left.fill(now), right.fill(now));
                    }
                    case PICTURE -> {
                        String file = row.read("picture", pictures).orElseThrow();
                        yield (home, now) ->
                                home.beside(now.pictures().apply(file).orElse(canvas -> {}));
                    }
                    case QR -> qr(templates.apply("qr"));
                });
    }

    private static String nameOfNumber(String text, UnaryOperator<String> names) {
        String name = names.apply(text.replaceFirst("^\\{(.*)}$", "$1"));
        if (name.equals(SystemValues.TIME)) {
            throw new IllegalArgumentException("the time is no number; show it with text or digits");
        }
        return name;
    }

    private static BiConsumer<HomeScreen, Moment> text(Fields row, Template left, Template right) {
        Align align = row.read("align", PageRow::align).orElse(Align.LEFT);
        boolean scrolls = row.read("scroll", Quantities::onOrOff).orElse(false);
        if (align == Align.LEFT) {
            return scrolls
                    ? (home, now) -> home.scroll(left.fill(now), right.fill(now))
                    : (home, now) -> home.text(left.fill(now), right.fill(now));
        }
        if (row.has("right")) {
            throw row.mistake("align", "it does not go with right; leave one out");
        }
        return scrolls
                ? (home, now) -> home.scroll(left.fill(now), align)
                : (home, now) -> home.text(left.fill(now), align);
    }

    private static Align align(String word) {
        return switch (word.strip().toLowerCase(Locale.ROOT)) {
            case "left" -> Align.LEFT;
            case "center", "centre", "middle" -> Align.CENTER;
            case "right" -> Align.RIGHT;
            default -> throw new IllegalArgumentException(Spelling.quote(word) + " is not one of left, center, right");
        };
    }

    private static BiConsumer<HomeScreen, Moment> bar(Fields row, String name, Template label, Template right) {
        Range range = Range.of(row);
        String unit = range.equals(Range.PERCENT) ? "%" : "";
        return (home, now) -> {
            double number = now.number(name);
            String value = Double.isNaN(number)
                    ? PageControl.NO_VALUE
                    : Decimals.of(number, range.max - range.min >= 100 ? 0 : range.max - range.min >= 10 ? 1 : 2)
                            + unit;
            home.bar(
                    label.fill(now),
                    (number - range.min) / (range.max - range.min),
                    right.equals(Template.EMPTY) ? value : right.fill(now));
        };
    }

    private static BiConsumer<HomeScreen, Moment> graph(Fields row, String name) {
        if (row.has("min") != row.has("max")) {
            throw row.mistake("graph", "give both min and max, or neither for the range of its history");
        }
        Range range = Range.of(row);
        return row.has("min")
                ? (home, now) -> home.graph(now.history(name), range.min, range.max)
                : (home, now) -> home.graph(now.history(name));
    }

    /** A code with a value missing would lead nowhere, so its place stays empty. Encoding is slow, so the last is kept. */
    private static BiConsumer<HomeScreen, Moment> qr(Template template) {
        Map<String, Widget> last = new ConcurrentHashMap<>();
        return (home, now) -> {
            String text = template.hasEveryValue(now) ? template.fill(now) : "";
            last.keySet().retainAll(Set.of(text));
            home.beside(last.computeIfAbsent(text, same -> text.isEmpty() ? canvas -> {} : QrCode.of(text)));
        };
    }

    private record Range(double min, double max) {
        static final Range PERCENT = new Range(0, 100);

        static Range of(Fields row) {
            Range range = new Range(
                    row.read("min", Quantities::plain).orElse(PERCENT.min),
                    row.read("max", Quantities::plain).orElse(PERCENT.max));
            if (range.min >= range.max) {
                throw row.mistake(row.has("max") ? "max" : "min", "max must be above min");
            }
            return range;
        }
    }
}
