package org.lcm4j.api;

import java.util.Arrays;

/** The cells of bars. Only a bar's tip needs a glyph slot. */
final class Bars {
    private static final int FULL_ROW = 31;

    private Bars() {}

    /** Returns how many dots of a bar are driven. */
    static long length(int cells, int dotsPerCell, double fraction) {
        if (Double.isNaN(fraction)) {
            throw new IllegalArgumentException("a bar's fraction must be a number, not NaN");
        }
        return Math.round(Math.max(0, Math.min(1, fraction)) * cells * dotsPerCell);
    }

    /** Returns the cell from whose left edge the bar goes on for so many dots. */
    static Tile fromLeft(long dots) {
        if (dots <= 0 || dots >= Glyph.WIDTH) {
            return dots <= 0 ? Tile.BLANK : Tile.FULL;
        }
        int[] rows = new int[Glyph.HEIGHT];
        Arrays.fill(rows, FULL_ROW & ~(FULL_ROW >> dots));
        return Tile.of("▎▍▋▊".charAt((int) dots - 1), rows);
    }

    /** Returns the cell from whose bottom edge the bar goes on for so many dots. */
    static Tile fromBottom(long dots) {
        if (dots <= 0 || dots >= Glyph.HEIGHT) {
            return dots <= 0 ? Tile.BLANK : Tile.FULL;
        }
        int[] rows = new int[Glyph.HEIGHT];
        Arrays.fill(rows, Glyph.HEIGHT - (int) dots, Glyph.HEIGHT, FULL_ROW);
        return Tile.of("▁▂▃▄▅▆▇".charAt((int) dots - 1), rows);
    }
}
