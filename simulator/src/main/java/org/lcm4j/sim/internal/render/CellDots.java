package org.lcm4j.sim.internal.render;

import java.util.Optional;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.module.CharacterModule;
import org.lcm4j.graphics.Font;

/** The dots of a character module: 5x8 cells with one empty column and row between them. */
public final class CellDots {
    public static final int ACROSS = Glyph.WIDTH + 1;
    public static final int DOWN = Glyph.HEIGHT + 1;

    static final char UNKNOWN = '�';

    private CellDots() {}

    public static Framebuffer blank(CharacterModule module) {
        return new Framebuffer(module.columns() * ACROSS - 1, module.rows() * DOWN - 1);
    }

    public static void draw(Framebuffer dots, int column, int row, Glyph glyph) {
        for (long left = glyph.dots(); left != 0; left &= left - 1) {
            int bit = Long.numberOfTrailingZeros(left);
            dots.set(column * ACROSS + Glyph.WIDTH - 1 - bit % Glyph.WIDTH, row * DOWN + bit / Glyph.WIDTH);
        }
    }

    /** Returns the built-in font's shape, which stands in for a ROM's. */
    public static Glyph glyph(int codePoint) {
        Optional<Glyph> glyph = Font.small().glyph(codePoint);
        return glyph.isPresent() ? glyph.get() : Font.small().glyph(UNKNOWN).orElseThrow();
    }
}
