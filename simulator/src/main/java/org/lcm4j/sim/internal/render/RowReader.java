package org.lcm4j.sim.internal.render;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.TextScreen;
import org.lcm4j.graphics.Font;

/** One row of cells, read as text. Where letters share a shape, the rest of the word decides between them. */
public final class RowReader {
    private final List<WordReader.Letter> cells = new ArrayList<>();

    /** Returns whether a shape is a character of the built-in font, or a part of a large digit. */
    static boolean knows(long dots) {
        return dots == 0 || !ShapeTable.codePoints(dots).isEmpty();
    }

    public void add(int known) {
        cells.add(new WordReader.Letter(List.of(known), WordReader.Source.ROM));
    }

    public void add(Glyph shape) {
        if (shape.dots() == 0) {
            add(' ');
        } else if (knows(shape.dots())) {
            addOneOf(ShapeTable.codePoints(shape.dots()));
        } else {
            add(CellDots.UNKNOWN);
        }
    }

    void addOneOf(List<Integer> lookAlikes) {
        cells.add(new WordReader.Letter(lookAlikes, WordReader.Source.DOTS));
    }

    public String text() {
        StringBuilder text = new StringBuilder();
        int start = 0;
        for (int end = 0; end <= cells.size(); end++) {
            if (end == cells.size() || !Character.isLetter(cells.get(end).likeliest())) {
                text.append(new WordReader(cells.subList(start, end)).text());
                if (end < cells.size()) {
                    text.appendCodePoint(cells.get(end).likeliest());
                }
                start = end + 1;
            }
        }
        // ROM A00 has one shape for the degree sign and the mark that turns ﾊ into ﾊﾟ.
        for (int at = text.indexOf("°", 1); at > 0; at = text.indexOf("°", at + 1)) {
            if ("ﾊﾋﾌﾍﾎ".indexOf(text.charAt(at - 1)) >= 0) {
                text.setCharAt(at, 'ﾟ');
            }
        }
        return text.toString();
    }

    /** The characters that each 5x8 shape may be. Its table is built only once a shape has to be read. */
    static final class ShapeTable {
        private static final Map<Long, List<Integer>> CODE_POINTS = new HashMap<>();

        static {
            for (int codePoint : Font.small().codePoints()) {
                Optional<Glyph> glyph = Font.small().glyph(codePoint);
                if (glyph.isPresent()) {
                    CODE_POINTS.putIfAbsent(glyph.get().dots(), new ArrayList<>());
                    CODE_POINTS.get(glyph.get().dots()).add(codePoint);
                }
            }
            addPartsOfLargeDigits(2);
            addPartsOfLargeDigits(4);
        }

        private ShapeTable() {}

        /** Returns the characters that have these dots, in rising order; none for an unknown shape. */
        static List<Integer> codePoints(long dots) {
            return CODE_POINTS.getOrDefault(dots, List.of());
        }

        private static void addPartsOfLargeDigits(int height) {
            String digits = "0123456789:.-";
            TextScreen screen =
                    new TextScreen(TextScreen.largeDigitsWidth(digits), height).largeDigits(0, 0, height, digits);
            for (int row = 0; row < screen.rows(); row++) {
                for (int column = 0; column < screen.columns(); column++) {
                    Optional<Glyph> part = screen.glyphAt(column, row);
                    if (part.isPresent()) {
                        CODE_POINTS.putIfAbsent(part.get().dots(), List.of(screen.codePointAt(column, row)));
                    }
                }
            }
        }
    }
}
