package org.lcm4j.api;

import org.jspecify.annotations.Nullable;

/** One cell of a bar or a large digit. */
record Tile(int fallback, @Nullable Glyph glyph) {
    static final Tile BLANK = new Tile(' ', null);
    static final Tile FULL = of('█', 31, 31, 31, 31, 31, 31, 31, 31);

    static Tile of(char fallback, int... rows) {
        return new Tile(fallback, Glyph.of(rows));
    }
}
