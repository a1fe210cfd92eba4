package org.lcm4j.cli.serve.lcdproc;

import java.util.List;
import java.util.Locale;
import org.lcm4j.cli.serve.lcdproc.ClientScreen.ClientWidget;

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
    // LCDd's icons, each with the character that stands for it.
    private static final List<String> ICONS = List.of("""
            BLOCK_FILLED █ HEART_OPEN ♡ HEART_FILLED ♥ ARROW_UP ↑ ARROW_DOWN ↓ ARROW_LEFT ← ARROW_RIGHT →
            CHECKBOX_OFF ☐ CHECKBOX_ON ☑ CHECKBOX_GRAY ▒ SELECTOR_AT_LEFT ▶ SELECTOR_AT_RIGHT ◀ ELLIPSIS …
            PLAY ▶ PLAYR ◀ STOP ⏹ PAUSE ⏸ FF ⏩ FR ⏪ NEXT ⏭ PREV ⏮ REC ⏺""".split("\\s", -1));

    private final int values;
    private final int coordinates;

    WidgetType(int values, int coordinates) {
        this.values = values;
        this.coordinates = coordinates;
    }

    static WidgetType parse(String word) throws CommandRefused {
        for (WidgetType type : values()) {
            if (type.name().toLowerCase(Locale.ROOT).equals(word)) {
                return type;
            }
        }
        throw new CommandRefused("Invalid widget type");
    }

    void checkCount(List<String> words) throws CommandRefused {
        int most = this == PBAR ? values + PBAR_LABELS : values;
        CommandRefused.unless(words.size() >= values && words.size() <= most, "Wrong number of arguments");
    }

    /** Whether LCDd follows its refusal of a value with {@code success}, which a client may be waiting for. */
    boolean succeedsRegardless() {
        return this == HBAR || this == VBAR || this == NUM;
    }

    WidgetContent read(List<String> words, ClientWidget widget) throws CommandRefused {
        int[] at = new int[words.size()];
        for (int i = 0; i < at.length; i++) {
            CommandRefused.unless(i >= coordinates || ProtocolText.isDigitAt(words.get(i), 0), "Invalid coordinates");
            at[i] = ProtocolText.number(words.get(i));
        }
        return switch (this) {
            case STRING -> new WidgetContent.Text(at[0], at[1], text(words, 2));
            case HBAR -> WidgetContent.bar(at[0], at[1], at[2]);
            case VBAR -> WidgetContent.verticalBar(at[0], at[1], at[2]);
            case PBAR ->
                words.size() == values
                        ? new WidgetContent.Progress(at[0], at[1], at[2], at[3], "[", "]")
                        : new WidgetContent.Progress(at[0], at[1], at[2], at[3], text(words, 4), text(words, 5));
            case ICON -> WidgetContent.icon(at[0], at[1], iconNamed(words.get(2)));
            case TITLE -> new WidgetContent.Title(text(words, 0));
            case SCROLLER -> new WidgetContent.Scroller(box(at), direction(words.get(4), "hvm"), at[5], text(words, 6));
            case FRAME ->
                new WidgetContent.Frame(
                        box(at), at[5], direction(words.get(6), "hv") == 'v' ? at[7] : 0, widget.children);
            case NUM -> {
                CommandRefused.unless(ProtocolText.isDigitAt(words.get(1), 0), "Invalid number");
                yield WidgetContent.digit(at[0], at[1]);
            }
        };
    }

    private static String text(List<String> words, int index) {
        return index < words.size() ? ProtocolText.decode(words.get(index)) : "";
    }

    private static WidgetContent.Box box(int[] at) {
        return new WidgetContent.Box(at[0], at[1], at[2], at[3]);
    }

    private static char direction(String word, String allowed) throws CommandRefused {
        CommandRefused.unless(!word.isEmpty() && allowed.indexOf(word.charAt(0)) >= 0, "Invalid direction");
        return word.charAt(0);
    }

    private static String iconNamed(String name) throws CommandRefused {
        int at = ICONS.indexOf(name.toUpperCase(Locale.ROOT));
        CommandRefused.unless(at >= 0 && at % 2 == 0, "Invalid icon name");
        return ICONS.get(at + 1);
    }
}
