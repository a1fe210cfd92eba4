package org.lcm4j.graphics;

import java.util.List;
import java.util.Optional;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.graphics.internal.font.BuiltInFace;
import org.lcm4j.graphics.internal.font.Face;
import org.lcm4j.graphics.internal.font.FallbackFace;
import org.lcm4j.graphics.internal.font.ScaledFace;
import org.lcm4j.graphics.internal.font.Sprite;
import org.lcm4j.graphics.internal.font.Typesetter;

/**
 * A typeface at one size, in dots. Immutable and safe to share between threads.
 *
 * <p>A character that a font lacks is drawn as one of the same shape, else without its accent or transliterated, else
 * as "�" or "?". Control characters and ANSI escape sequences are dropped, and tabs stop every eight characters.
 */
public final class Font {
    private static final Font SMALL = new Font(
            new BuiltInFace("small", 8, 1, List.of("basic", "latin", "greek", "cyrillic", "symbols", "japanese")));

    private final Face face;
    private final Typesetter typesetter;

    private Font(Face face) {
        this.face = face;
        this.typesetter = new Typesetter(face);
    }

    /** Returns the built-in 5x8 face, with an advance of 6: 21 characters by 8 lines on 128x64 dots. */
    public static Font small() {
        return SMALL;
    }

    /** Returns this font with each dot drawn as a square of this side, up to a height of 512. */
    public Font scaled(int factor) {
        Checks.range("this font's scale", factor, 1, Math.max(1, Sprite.MAX_SIDE / height()));
        return factor == 1 ? this : new Font(new ScaledFace(face, factor));
    }

    /** Returns a font that takes the characters which this one lacks from another, on a common baseline. */
    public Font or(Font fallback) {
        return new Font(new FallbackFace(face, fallback.face));
    }

    /** Returns the height of a line in dots. */
    public int height() {
        return face.height();
    }

    /** Returns the dots from the top of a line to the foot of its capitals, for lining up two fonts. */
    public int baseline() {
        return face.baseline();
    }

    /** Returns the width of a text's widest line in dots. */
    public int width(String text) {
        return TextStyle.of(this)
                .layout(text, Integer.MAX_VALUE, Integer.MAX_VALUE)
                .width();
    }

    /** Returns whether the font has this very character, and so needs no stand-in for it. */
    public boolean has(int codePoint) {
        return Character.isValidCodePoint(codePoint) && face.sprite(codePoint) != null;
    }

    /** Returns every code point that the font has, in rising order. */
    public int[] codePoints() {
        return face.codePoints();
    }

    /** Returns a character as a 5x8 cell, if the font has that very code point and its dots fit. */
    public Optional<Glyph> glyph(int codePoint) {
        Sprite sprite = Character.isValidCodePoint(codePoint) ? face.sprite(codePoint) : null;
        return sprite == null ? Optional.empty() : sprite.asGlyph();
    }

    Typesetter typesetter() {
        return typesetter;
    }
}
