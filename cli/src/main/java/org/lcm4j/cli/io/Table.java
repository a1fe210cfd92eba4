package org.lcm4j.cli.io;

import java.util.ArrayList;
import java.util.List;

/** Rows of text in aligned columns. */
public final class Table {
    private static final int GAP = 2;

    private final List<List<String>> rows = new ArrayList<>();

    /** Adds a row. */
    public Table row(String... cells) {
        rows.add(List.of(cells));
        return this;
    }

    /** Adds a line that runs across the columns. */
    public Table line(String text) {
        return row(text);
    }

    /** Returns the rows, each ended by a line feed. */
    @Override
    public String toString() {
        List<Integer> widths = new ArrayList<>();
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                if (i == widths.size()) {
                    widths.add(0);
                }
                widths.set(
                        i,
                        Math.max(widths.get(i), row.size() == 1 ? 0 : row.get(i).length()));
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                line.append(row.get(i))
                        .append(" "
                                .repeat(Math.max(
                                        0, widths.get(i) + GAP - row.get(i).length())));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    /** Returns a paragraph broken at spaces to fit a terminal, its first line after a lead and the rest below that. */
    public static String paragraph(String lead, String text) {
        final int width = 80;
        StringBuilder wrapped = new StringBuilder(lead);
        int column = lead.length();
        for (String word : text.split(" ", -1)) {
            if (column > lead.length()) {
                boolean fits = column + 1 + word.length() <= width;
                wrapped.append(fits ? " " : "\n" + " ".repeat(lead.length()));
                column = fits ? column + 1 : lead.length();
            }
            wrapped.append(word);
            column += word.length();
        }
        return wrapped.append('\n').toString();
    }
}
