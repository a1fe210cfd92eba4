package org.lcm4j.internal.menu;

import java.util.List;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.internal.text.LineBreaker;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.internal.MenuWords;

/** Menus on a character module. They take two glyph slots at most, and leave the rest to the labels' letters. */
final class CellMenuPainter implements MenuPainter {
    private final TextScreen screen;
    private final int columns;
    private final int rows;
    private final MenuWords words;
    private final int step;

    /** {@code step} is how far text that is too long has scrolled. */
    CellMenuPainter(TextScreen screen, MenuWords words, int step) {
        this.words = words;
        this.screen = screen;
        this.columns = screen.columns();
        this.rows = screen.rows();
        this.step = step;
    }

    @Override
    public MenuWords words() {
        return words;
    }

    @Override
    public int listRows(String title) {
        return title.isEmpty() || rows <= 2 ? rows : rows - 1;
    }

    @Override
    public void list(String title, List<MenuEntry> entries, int first, int selected) {
        // Two rows have room for the title only above the first item.
        boolean titled = !title.isEmpty() && (rows > 2 || (rows == 2 && selected == 0));
        if (titled) {
            heading(title, entries.isEmpty() ? "" : (selected + 1) + "/" + entries.size());
        }
        for (int row = titled ? 1 : 0, i = first; row < rows && i < entries.size(); row++, i++) {
            MenuEntry entry = entries.get(i);
            MenuControl control = entry.control();
            String value = value(entry, control, "→");
            int labelCells = TextScreen.width(entry.label());
            if (control instanceof MenuControl.Quantity && labelCells + TextScreen.width(value) + 2 > columns) {
                // The unit gives way before the label does.
                value = value.split(" ", 2)[0];
            }
            int valueCells = Math.min(TextScreen.width(value), Math.max(columns / 2 - 1, columns - 2 - labelCells));
            int moved = i == selected ? step : 0;
            screen.text(0, row, i == selected ? "▶" : "")
                    .marquee(1, row, columns - 1 - (valueCells == 0 ? 0 : valueCells + 1), entry.label(), moved)
                    .marquee(columns - valueCells, row, valueCells, value, moved);
        }
    }

    private void heading(String title, String right) {
        int room = right.isEmpty() ? columns : columns - right.length() - 1;
        int length = TextScreen.width(title);
        screen.marquee(0, 0, room, title, step)
                .text(length + 1, 0, "-".repeat(Math.max(0, room - length - 1)))
                .text(room + 1, 0, right);
    }

    @Override
    public void number(String title, String value, double fraction, String min, String max) {
        heading(title, "");
        int row = Math.min(1, rows - 1);
        centre(row, value);
        screen.text(0, row, fraction > 0 ? "-" : "").text(columns - 1, row, fraction < 1 ? "+" : "");
        if (rows >= 4) {
            screen.bar(0, 2, columns, fraction).text(0, 3, min).text(columns - max.length(), 3, max);
        }
    }

    @Override
    public void wheel(String title, String text, List<String> wheel, int chosen) {
        if (rows > 2) {
            heading(title, "");
        }
        int textRow = rows > 2 ? 1 : 0;
        screen.text(Math.min(0, columns - TextScreen.width(text)), textRow, text);
        String centre = "[" + wheel.get(chosen) + "]";
        int left = (columns - TextScreen.width(centre)) / 2;
        int right = left + TextScreen.width(centre);
        screen.line(rows - 1, "").text(left, rows - 1, centre);
        for (int away = 1; away <= columns; away++) {
            String before = wheel.get(Math.floorMod(chosen - away, wheel.size()));
            String after = wheel.get((chosen + away) % wheel.size());
            left -= TextScreen.width(before);
            screen.text(left, rows - 1, left >= 0 ? before : "");
            screen.text(right, rows - 1, right + TextScreen.width(after) <= columns ? after : "");
            left--;
            right += TextScreen.width(after) + 1;
        }
    }

    @Override
    public void address(String title, List<String> octets, int chosen) {
        heading(title, "");
        centre(rows / 2, bracketed(octets, chosen, ".").replaceAll("^\\.|\\.$", ""));
    }

    @Override
    public void question(String title, String question, List<String> answers, int chosen) {
        List<LineBreaker.Line> lines = LineBreaker.ofCells(columns)
                .fit(PlainText.cellLines(question), Integer.MAX_VALUE, LineBreaker.LongLines.WRAP)
                .lines();
        if (lines.size() <= rows - 3) {
            heading(title, "");
        } else if (lines.size() >= rows) {
            screen.marquee(0, (rows - 1) / 2, columns, question.replace('\n', ' '), step);
        }
        for (int i = 0; i < lines.size() && lines.size() < rows; i++) {
            centre((rows - 1 - lines.size()) / 2 + i, lines.get(i).text());
        }
        centre(rows - 1, bracketed(List.of(answers.get(0), "", answers.get(1)), 2 * chosen, " "));
    }

    // Brackets take the place of separators, so that nothing shifts, and the longest address fits 16 columns.
    private static String bracketed(List<String> parts, int chosen, String separator) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i <= parts.size(); i++) {
            text.append(i == chosen ? "[" : i == chosen + 1 ? "]" : separator)
                    .append(i < parts.size() ? parts.get(i) : "");
        }
        return text.toString();
    }

    private void centre(int row, String text) {
        screen.line(row, "").text(Math.max(0, (columns - TextScreen.width(text)) / 2), row, text);
    }
}
