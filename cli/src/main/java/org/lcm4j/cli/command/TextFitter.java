package org.lcm4j.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.graphics.Align;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.TextLayout;
import org.lcm4j.graphics.TextStyle;
import org.lcm4j.graphics.VerticalAlign;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.session.DisplayShape;

/**
 * Lays a user's text out where it is to go: in dots if there is a font, and otherwise in cells.
 *
 */
record TextFitter(
        Placement placement,
        Align across,
        VerticalAlign down,
        LongLines longLines,
        Optional<Font> font,
        Consumer<String> warnings) {
    private static final int MOST_SCROLLING_DOTS = 4096;

    /** What becomes of a line that is too long. */
    enum LongLines {
        /** Into spare rows, as {@link TextScreen#flow} has it. */
        FLOW,
        WRAP,
        SCROLL
    }

    /** Returns how many lines fit. */
    int rows() {
        return font.isPresent()
                ? Math.max(1, placement.dotsFor("a font").height() / font.get().height())
                : placement.shape().rows();
    }

    /** Returns the parts below each other. Where they wrap, the first ones make room for the last. */
    Drawing fit(List<String> parts) {
        String text = String.join("\n", parts);
        List<String> losses = new ArrayList<>();
        Drawing drawing = font.isPresent() ? inDots(text, font.get(), losses) : inCells(text, losses);
        if (!losses.isEmpty() && longLines == LongLines.WRAP && parts.size() > 1) {
            return fit(parts.subList(1, parts.size()));
        }
        losses.forEach(warnings);
        return longLines == LongLines.SCROLL ? drawing.readAs(text) : drawing;
    }

    private String cut(int width, int height, String unit, int mostScrolling) {
        return "the text was cut to fit " + width + "x" + height + " " + unit
                + (longLines == LongLines.SCROLL ? "; up to " + mostScrolling + " scroll across" : "");
    }

    private Drawing inCells(String text, List<String> losses) {
        DisplayShape seen = placement.shape();
        int longest = longLines == LongLines.SCROLL ? Math.min(TextScreen.width(text), Drawing.LONGEST_LINE) : 0;
        TextScreen screen = new TextScreen(Math.max(seen.columns(), longest), seen.rows());
        String broken = text;
        boolean isCut = false;
        if (longLines == LongLines.WRAP) {
            // The small font's letters are each one cell wide, so its line breaks are the cells' too.
            Font cells = Font.small();
            TextLayout layout = TextStyle.of(cells)
                    .wrap()
                    .ellipsis()
                    .layout(text, cells.width("M".repeat(screen.columns())), cells.height() * screen.rows());
            isCut = layout.isCut();
            broken = String.join("\n", layout.lines());
        }
        if (screen.flow(broken).wasCut() || isCut) {
            losses.add(cut(seen.columns(), seen.rows(), "characters", Drawing.LONGEST_LINE));
        }
        if (across != Align.LEFT || down != VerticalAlign.TOP) {
            align(screen, seen.columns());
        }
        return Drawing.of(screen);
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

    private Drawing inDots(String text, Font face, List<String> losses) {
        DisplayShape seen = placement.dotsFor("a font");
        int width = seen.width();
        for (String line : longLines == LongLines.SCROLL ? PlainText.lines(text) : List.<String>of()) {
            width = Math.max(width, Math.min(face.width(line), MOST_SCROLLING_DOTS));
        }
        DisplayShape area = seen.withWidth(width);
        TextStyle style = TextStyle.of(face).align(across).align(down).ellipsis();
        TextLayout layout = longLines == LongLines.WRAP
                ? style.wrap().layout(text, width, area.height())
                : style.layout(flow(text, face, area), width, area.height());
        if (layout.isCut()) {
            losses.add(cut(seen.width(), seen.height(), "dots", MOST_SCROLLING_DOTS));
        }
        return area.drawn(canvas -> canvas.onMissing(placement.missing::add).draw(layout));
    }

    private static String flow(String text, Font font, DisplayShape dots) {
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
