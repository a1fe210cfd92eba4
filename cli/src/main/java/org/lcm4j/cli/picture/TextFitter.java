package org.lcm4j.cli.picture;

import java.util.List;
import java.util.StringJoiner;
import org.lcm4j.Lcd;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.graphics.Align;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.TextLayout;
import org.lcm4j.graphics.TextStyle;
import org.lcm4j.graphics.VerticalAlign;
import org.lcm4j.internal.locate.FrameSpec;

/**
 * Lays a user's text out, in cells or in dots.
 *
 * @param wraps whether long lines break at words; otherwise they flow into spare rows, as {@link TextScreen#flow} has it
 */
public record TextFitter(Align across, VerticalAlign down, boolean wraps) {
    /** Returns whether this is the layout of {@link Lcd#text}. */
    public boolean isPlain() {
        return across == Align.LEFT && down == VerticalAlign.TOP && !wraps;
    }

    /**
     * Replaces a screen with the text, and returns whether all of it fitted.
     *
     * @param columns how many of its columns can be seen at once
     */
    public boolean write(String text, TextScreen screen, int columns) {
        boolean fitted = true;
        String broken = text;
        if (wraps) {
            // The small font's letters are each one cell wide, so its line breaks are the cells' too.
            Font cells = Font.small();
            TextLayout layout = TextStyle.of(cells)
                    .wrap()
                    .layout(text, cells.width("M".repeat(screen.columns())), cells.height() * screen.rows());
            fitted = !layout.isCut();
            broken = String.join("\n", layout.lines());
        }
        fitted &= !screen.flow(broken).wasCut();
        if (across != Align.LEFT || down != VerticalAlign.TOP) {
            align(screen, columns);
        }
        return fitted;
    }

    private void align(TextScreen screen, int columns) {
        List<String> rows = screen.toString().stripTrailing().lines().toList();
        int spareRows = screen.rows() - rows.size();
        int row = switch (down) {
            case TOP -> 0;
            case MIDDLE -> spareRows / 2;
            case BOTTOM -> spareRows;
        };
        TextScreen flowed = screen.copy();
        screen.clear();
        for (int i = 0; i < rows.size(); i++) {
            String line = rows.get(i).stripTrailing();
            int spare = Math.max(0, columns - line.codePointCount(0, line.length()));
            int column = switch (across) {
                case LEFT -> 0;
                case CENTER -> spare / 2;
                case RIGHT -> spare;
            };
            // Cells are copied, not written again: they are in visual order already.
            screen.paste(column, row + i, new TextScreen(screen.columns(), 1).paste(0, -i, flowed));
        }
    }

    /** Returns the text fitted into a picture. */
    public TextLayout layout(String text, Font font, FrameSpec dots) {
        TextStyle style = TextStyle.of(font).align(across).align(down);
        return wraps
                ? style.wrap().layout(text, dots.width(), dots.height())
                : style.layout(flow(text, font, dots), dots.width(), dots.height());
    }

    private static String flow(String text, Font font, FrameSpec dots) {
        List<String> lines = PlainText.lines(text.stripTrailing());
        int spare = dots.height() / font.height() - lines.size();
        StringJoiner flowed = new StringJoiner("\n");
        for (String line : lines) {
            String rest = line.stripTrailing();
            for (; spare > 0 && font.width(rest) > dots.width(); spare--) {
                String head = TextStyle.of(font)
                        .layout(rest, dots.width(), font.height())
                        .lines()
                        .get(0);
                flowed.add(head);
                rest = rest.substring(head.length());
            }
            flowed.add(rest);
        }
        return flowed.toString();
    }
}
