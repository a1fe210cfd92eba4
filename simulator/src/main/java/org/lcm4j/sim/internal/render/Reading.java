package org.lcm4j.sim.internal.render;

import java.util.ArrayList;
import java.util.List;
import org.lcm4j.api.Glyph;

/** One row of cells, read as text. Where letters share a shape, the rest of the word decides between them. */
public final class Reading {
    private final List<Word.Letter> cells = new ArrayList<>();

    /** Returns whether a shape is a character of the built-in font, or a part of a large digit. */
    static boolean knows(long dots) {
        return dots == 0 || !Shapes.codePoints(dots).isEmpty();
    }

    public void add(int known) {
        cells.add(new Word.Letter(List.of(known), true));
    }

    public void add(Glyph shape) {
        if (shape.dots() == 0) {
            add(' ');
        } else if (knows(shape.dots())) {
            cells.add(new Word.Letter(Shapes.codePoints(shape.dots()), false));
        } else {
            add(Cells.UNKNOWN);
        }
    }

    public String text() {
        StringBuilder text = new StringBuilder();
        int start = 0;
        for (int end = 0; end <= cells.size(); end++) {
            if (end == cells.size() || !Character.isLetter(cells.get(end).likeliest())) {
                text.append(new Word(cells.subList(start, end)).text());
                if (end < cells.size()) {
                    text.appendCodePoint(cells.get(end).likeliest());
                }
                start = end + 1;
            }
        }
        return text.toString();
    }
}
