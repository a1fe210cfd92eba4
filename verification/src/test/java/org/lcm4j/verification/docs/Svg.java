package org.lcm4j.verification.docs;

import java.util.Locale;
import java.util.StringJoiner;

/** Just enough SVG for the manual's diagrams, on a white sheet so that they read in a dark theme too. */
final class Svg {
    static final String INK = "#1f2328";
    static final String FAINT = "#8c959f";

    private final StringBuilder text = new StringBuilder();

    Svg(int width, int height) {
        add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='13'>",
                width, height);
        box(0, 0, width, height, "#ffffff");
    }

    Svg box(int x, int y, int width, int height, String colour) {
        return add("<rect x='%d' y='%d' width='%d' height='%d' rx='6' fill='%s'/>", x, y, width, height, colour);
    }

    /** Draws through {@code x1, y1, x2, y2, ...}. */
    Svg line(String colour, int thickness, double... points) {
        StringJoiner path = new StringJoiner(" ");
        for (double coordinate : points) {
            path.add(String.format(Locale.ROOT, "%.1f", coordinate));
        }
        return add("<polyline points='%s' fill='none' stroke='%s' stroke-width='%d'/>", path, colour, thickness);
    }

    /** Writes text whose {@code start}, {@code middle} or {@code end} is at x, and whose middle is at y. */
    Svg text(double x, double y, String anchor, String colour, String words) {
        String escaped = words.replace("&", "&amp;").replace("<", "&lt;");
        return add("<text x='%.0f' y='%.0f' text-anchor='%s' fill='%s'>%s</text>", x, y + 4.5, anchor, colour, escaped);
    }

    private Svg add(String format, Object... values) {
        text.append(String.format(Locale.ROOT, format, values)).append('\n');
        return this;
    }

    @Override
    public String toString() {
        return text + "</svg>\n";
    }
}
