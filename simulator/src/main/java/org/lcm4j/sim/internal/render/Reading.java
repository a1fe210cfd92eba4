package org.lcm4j.sim.internal.render;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.Glyph;
import org.lcm4j.graphics.Font;

/** One row of cells, read as text. Where letters share a shape, the rest of the word decides between them. */
public final class Reading {
    private record Cell(List<Integer> candidates, boolean fromShape) {}

    private final List<Cell> cells = new ArrayList<>();

    /** Returns whether a shape is a character of the built-in font. */
    static boolean knows(long dots) {
        return dots == 0 || Shapes.CODE_POINTS.containsKey(dots);
    }

    public void add(int known) {
        cells.add(new Cell(List.of(known), false));
    }

    public void add(Glyph shape) {
        if (shape.dots() == 0) {
            add(' ');
        } else {
            cells.add(new Cell(Shapes.CODE_POINTS.getOrDefault(shape.dots(), List.of((int) Cells.UNKNOWN)), true));
        }
    }

    public String text() {
        StringBuilder text = new StringBuilder();
        int start = 0;
        for (int end = 1; end <= cells.size(); end++) {
            if (end == cells.size() || cells.get(end).candidates.get(0) == ' ') {
                List<Cell> word = cells.subList(start, end);
                Character.UnicodeScript script = scriptOf(word);
                for (Cell cell : word) {
                    text.appendCodePoint(cell.fromShape ? choose(cell.candidates, script) : cell.candidates.get(0));
                }
                start = end;
            }
        }
        return text.toString();
    }

    /** Returns, of the scripts that a word's shapes first suggest, the one that can spell the most of it. */
    private static Character.@Nullable UnicodeScript scriptOf(List<Cell> word) {
        Character.UnicodeScript best = null;
        int most = 0;
        for (Cell cell : word) {
            if (cell.fromShape) {
                Character.UnicodeScript script = Character.UnicodeScript.of(cell.candidates.get(0));
                int spelt = script == Character.UnicodeScript.COMMON ? 0 : spelt(word, script);
                best = spelt > most ? script : best;
                most = Math.max(most, spelt);
            }
        }
        return best;
    }

    private static int spelt(List<Cell> word, Character.UnicodeScript script) {
        int count = 0;
        for (Cell cell : word) {
            count += cell.fromShape && Character.UnicodeScript.of(choose(cell.candidates, script)) == script ? 1 : 0;
        }
        return count;
    }

    private static int choose(List<Integer> candidates, Character.@Nullable UnicodeScript script) {
        for (int candidate : candidates) {
            if (Character.UnicodeScript.of(candidate) == script) {
                return candidate;
            }
        }
        return candidates.get(0);
    }

    /** Built only once a shape has to be read. */
    private static final class Shapes {
        static final Map<Long, List<Integer>> CODE_POINTS = new HashMap<>();

        static {
            for (int codePoint : Font.small().codePoints()) {
                Optional<Glyph> glyph = Font.small().glyph(codePoint);
                if (glyph.isPresent()) {
                    CODE_POINTS.putIfAbsent(glyph.get().dots(), new ArrayList<>());
                    CODE_POINTS.get(glyph.get().dots()).add(codePoint);
                }
            }
        }
    }
}
