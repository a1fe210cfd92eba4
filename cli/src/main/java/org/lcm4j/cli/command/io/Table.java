package org.lcm4j.cli.command.io;

import java.util.ArrayList;
import java.util.List;

/** Rows of text in aligned columns. */
public final class Table {
    private static final int GAP = 2;

    private final List<List<String>> rows = new ArrayList<>();

    /** Adds a row. A row of one cell runs across the columns. */
    public Table row(String... cells) {
        rows.add(List.of(cells));
        return this;
    }

    /** Returns the rows, each ended by a line feed. */
    @Override
    public String toString() {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size() - 1; i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                int padding = widths[i] + GAP - row.get(i).length();
                line.append(row.get(i)).append(" ".repeat(Math.max(0, padding)));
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
