package org.lcm4j.cli.command;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.internal.text.LineBreaker;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.graphics.Align;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.TextLayout;
import org.lcm4j.graphics.TextStyle;
import org.lcm4j.graphics.VerticalAlign;
import org.lcm4j.internal.layers.Drawing;
import org.lcm4j.internal.session.DisplayShape;

/** Lays a user's text out where it is to go: in dots if there is a font, and otherwise in cells. */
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
        DisplayShape shape = placement.shape();
        Optional<Font> face = font.map(base -> shape.lettering().fontFor(text, base, shape.height()))
                .or(() -> shape.tallFont(text));
        Drawing drawing = face.isPresent() ? inDots(text, face.get(), losses) : inCells(text, losses);
        if (!losses.isEmpty() && longLines == LongLines.WRAP && parts.size() > 1) {
            return fit(parts.subList(1, parts.size()));
        }
        losses.forEach(warnings);
        return drawing;
    }

    private String cut(int width, int height, String unit, int mostScrolling) {
        return "the text was cut to fit " + width + "x" + height + " " + unit
                + (longLines == LongLines.SCROLL ? "; up to " + mostScrolling + " scroll across" : "");
    }

    private Drawing inCells(String text, List<String> losses) {
        DisplayShape seen = placement.shape();
        int longest = longLines == LongLines.SCROLL ? Math.min(TextScreen.width(text), Drawing.LONGEST_LINE) : 0;
        TextScreen screen = new TextScreen(Math.max(seen.columns(), longest), seen.rows());
        LineBreaker.Fitted fitted = LineBreaker.ofCells(screen.columns())
                .fit(
                        PlainText.cellLines(text.stripTrailing()),
                        screen.rows(),
                        longLines == LongLines.WRAP ? LineBreaker.LongLines.WRAP : LineBreaker.LongLines.FLOW);
        if (fitted.isCut()) {
            losses.add(cut(seen.columns(), seen.rows(), "characters", Drawing.LONGEST_LINE));
        }
        int row = down.offset(screen.rows() - fitted.lines().size());
        List<String> rows = new ArrayList<>(Collections.nCopies(row, ""));
        for (LineBreaker.Line line : fitted.lines()) {
            int[] cells = line.asSeen().stripTrailing().codePoints().toArray();
            int column = across.offset(Math.max(0, seen.columns() - cells.length));
            // One at a time, since they are in visual order already.
            for (int cell : cells) {
                screen.text(column++, row, Character.toString(cell));
            }
            rows.add(line.text());
            row++;
        }
        return longLines == LongLines.SCROLL ? Drawing.of(screen).readAs(rows) : Drawing.of(screen);
    }

    private Drawing inDots(String text, Font face, List<String> losses) {
        DisplayShape seen = placement.dotsFor("a font");
        int width = seen.width();
        for (String line : longLines == LongLines.SCROLL ? PlainText.lines(text) : List.<String>of()) {
            width = Math.max(width, Math.min(face.width(line), MOST_SCROLLING_DOTS));
        }
        DisplayShape area = seen.withWidth(width);
        TextStyle style = TextStyle.of(face).align(across).align(down).ellipsis();
        TextLayout layout =
                (longLines == LongLines.WRAP ? style.wrap() : style.flow()).layout(text, width, area.height());
        if (layout.isCut()) {
            losses.add(cut(seen.width(), seen.height(), "dots", MOST_SCROLLING_DOTS));
        }
        // Dots scroll in one piece, so the longest line decides which way.
        String longest = Collections.max(layout.lines(), Comparator.comparingInt(String::length));
        return area.drawn(canvas -> canvas.onMissing(placement.missing::add).draw(layout))
                .readAs(List.of(longest));
    }
}
