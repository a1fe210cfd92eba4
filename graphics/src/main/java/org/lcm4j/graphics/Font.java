package org.lcm4j.graphics;

import java.util.List;
import java.util.Optional;
import org.lcm4j.api.Glyph;
import org.lcm4j.graphics.internal.font.BuiltInFace;
import org.lcm4j.graphics.internal.font.Face;
import org.lcm4j.graphics.internal.font.Sprite;

/** A bitmap typeface. Immutable and safe to share between threads. */
public final class Font {
    private static final Font SMALL = new Font(
            new BuiltInFace("small", 8, 1, List.of("basic", "latin", "greek", "cyrillic", "symbols", "japanese")));

    private final Face face;

    private Font(Face face) {
        this.face = face;
    }

    /** Returns the built-in 5x8 face, with an advance of 6: 21 characters by 8 lines on 128x64 dots. */
    public static Font small() {
        return SMALL;
    }

    /** Returns the height of a line in dots. */
    public int height() {
        return face.height();
    }

    /** Returns every code point that the font has, in rising order. */
    public int[] codePoints() {
        return face.codePoints();
    }

    /** Returns a character as a 5x8 cell, if the font has that very code point and its dots fit. */
    public Optional<Glyph> glyph(int codePoint) {
        Sprite sprite = Character.isValidCodePoint(codePoint) ? face.sprite(codePoint) : null;
        if (sprite == null) {
            return Optional.empty();
        }
        Sprite.Box box = sprite.box();
        long dots = 0;
        for (int i = 0; i < box.width() * box.height(); i++) {
            if (sprite.get(i % box.width(), i / box.width())) {
                int x = box.left() + i % box.width();
                int y = box.top() + i / box.width();
                if (x < 0 || x >= Glyph.WIDTH || y < 0 || y >= Glyph.HEIGHT) {
                    return Optional.empty();
                }
                dots |= 1L << (y * Glyph.WIDTH + Glyph.WIDTH - 1 - x);
            }
        }
        return Optional.of(new Glyph(dots));
    }

    Face face() {
        return face;
    }
}
