package org.lcm4j.sim.internal.render;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.TextScreen;
import org.lcm4j.graphics.Font;

/** The characters that each 5x8 shape may be. Its table is built only once a shape has to be read. */
final class Shapes {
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

    private Shapes() {}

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
