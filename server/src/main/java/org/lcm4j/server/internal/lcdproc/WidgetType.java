package org.lcm4j.server.internal.lcdproc;

import java.util.List;
import java.util.Locale;

/** The kinds of widget, and how each reads the values of {@code widget_set}. */
enum WidgetType {
    STRING(3, 2),
    HBAR(3, 2),
    VBAR(3, 2),
    PBAR(4, 2),
    ICON(3, 2),
    TITLE(1, 0),
    SCROLLER(7, 4),
    FRAME(8, 6),
    NUM(2, 1);

    private static final int PBAR_LABELS = 2;

    private final int values;
    private final int coordinates;

    WidgetType(int values, int coordinates) {
        this.values = values;
        this.coordinates = coordinates;
    }

    static WidgetType parse(String word) throws Refusal {
        for (WidgetType type : values()) {
            if (type.name().toLowerCase(Locale.ROOT).equals(word)) {
                return type;
            }
        }
        throw new Refusal("Invalid widget type");
    }

    void checkCount(List<String> words) throws Refusal {
        int most = this == PBAR ? values + PBAR_LABELS : values;
        Refusal.unless(words.size() >= values && words.size() <= most, "Wrong number of arguments");
    }

    /** Whether LCDd follows its refusal of a value with {@code success}, which a client may be waiting for. */
    boolean succeedsRegardless() {
        return this == HBAR || this == VBAR || this == NUM;
    }

    Content read(List<String> words, Widget widget) throws Refusal {
        int[] at = new int[words.size()];
        for (int i = 0; i < at.length; i++) {
            Refusal.unless(i >= coordinates || Words.isDigitAt(words.get(i), 0), "Invalid coordinates");
            at[i] = Words.number(words.get(i));
        }
        return switch (this) {
            case STRING -> new Content.Text(at[0], at[1], text(words, 2));
            case HBAR -> new Content.Bar(at[0], at[1], at[2]);
            case VBAR -> new Content.VerticalBar(at[0], at[1], at[2]);
            case PBAR ->
                words.size() == values
                        ? new Content.Progress(at[0], at[1], at[2], at[3], "[", "]")
                        : new Content.Progress(at[0], at[1], at[2], at[3], text(words, 4), text(words, 5));
            case ICON -> new Content.Icon(at[0], at[1], Icons.named(words.get(2)));
            case TITLE -> new Content.Title(text(words, 0));
            case SCROLLER -> new Scroller(box(at), direction(words.get(4), "hvm"), at[5], text(words, 6));
            case FRAME ->
                new Content.Frame(box(at), at[5], direction(words.get(6), "hv") == 'v' ? at[7] : 0, widget.children);
            case NUM -> {
                Refusal.unless(Words.isDigitAt(words.get(1), 0), "Invalid number");
                yield new Content.Digit(at[0], at[1]);
            }
        };
    }

    private static String text(List<String> words, int index) {
        return index < words.size() ? ClientText.decode(words.get(index)) : "";
    }

    private static Content.Box box(int[] at) {
        return new Content.Box(at[0], at[1], at[2], at[3]);
    }

    private static char direction(String word, String allowed) throws Refusal {
        Refusal.unless(!word.isEmpty() && allowed.indexOf(word.charAt(0)) >= 0, "Invalid direction");
        return word.charAt(0);
    }
}
