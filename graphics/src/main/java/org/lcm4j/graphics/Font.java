package org.lcm4j.graphics;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.graphics.internal.font.BuiltInFace;
import org.lcm4j.graphics.internal.font.Face;
import org.lcm4j.graphics.internal.font.Face.FallbackFace;
import org.lcm4j.graphics.internal.font.Face.ScaledFace;
import org.lcm4j.graphics.internal.font.FontFile;
import org.lcm4j.graphics.internal.font.Sprite;
import org.lcm4j.graphics.internal.font.Typesetter;

/**
 * A typeface at one size, in dots. Immutable and safe to share between threads.
 *
 * <p>A character that a font lacks is drawn as one of the same shape, else without its accent or transliterated, else
 * as "�" or "?". Control characters and ANSI escape sequences are dropped, and tabs stop every eight characters.
 */
public final class Font {
    private static final Font SMALL = new Font(new BuiltInFace(
            "small", 8, 1, List.of("basic", "latin", "greek", "cyrillic", "symbols", "japanese", "hebrew")));

    private static final Font LARGE = new Font(
            new BuiltInFace("large", 16, 1, List.of("basic", "latin", "greek", "cyrillic", "symbols", "hebrew")));

    /** Made on first use, since lining up its two faces reads them. */
    private static final class Digits {
        static final Font FONT = new Font(new BuiltInFace("digits", 32, 1, List.of("figures"))).or(LARGE);
    }

    private final Face face;
    private final Typesetter typesetter;

    // A reading is scaled in every frame, and should not be rendered again each time.
    private volatile @Nullable Font lastScaled;

    Font(Face face) {
        this.face = face;
        this.typesetter = new Typesetter(face);
    }

    /** Returns the built-in 5x8 face, with an advance of 6: 21 characters by 8 lines on 128x64 dots. */
    public static Font small() {
        return SMALL;
    }

    /** Returns the built-in proportional face, 16 dots high: about 18 characters by 4 lines on 128x64 dots. */
    public static Font large() {
        return LARGE;
    }

    /**
     * Returns the built-in figures, 32 dots high: digits and {@code + - . , :}. Anything else, such as a unit, is in
     * {@link #large} on their baseline. "12:34:56" fits across 128 dots.
     */
    public static Font digits() {
        return Digits.FONT;
    }

    /**
     * Loads a BDF, PCF, PSF or TrueType font, gzipped or not, told apart by content. TrueType is 12 dots to the em,
     * and needs {@code java.desktop}.
     *
     * @throws IOException if the file is unreadable, damaged or past a limit, with one line that says so
     */
    public static Font load(Path file) throws IOException {
        return new Font(FontFile.load(file, OptionalInt.empty()));
    }

    /**
     * Loads a TrueType or OpenType font at 4 to 256 dots to the em. The file must stay in place while the font is used.
     *
     * @throws IllegalArgumentException if it is a bitmap font, which has only its own size
     */
    public static Font load(Path file, int size) throws IOException {
        return new Font(FontFile.load(file, OptionalInt.of(size)));
    }

    /** Reads a font as {@link #load(Path)} does, such as one from the class path, and leaves the stream open. */
    public static Font read(InputStream in) throws IOException {
        return new Font(FontFile.read(in, OptionalInt.empty()));
    }

    /** Reads a font as {@link #load(Path, int)} does, and leaves the stream open. */
    public static Font read(InputStream in, int size) throws IOException {
        return new Font(FontFile.read(in, OptionalInt.of(size)));
    }

    /** Returns this font with each dot drawn as a square of this side, up to a height of 512. */
    public Font scaled(int factor) {
        Checks.range("this font's scale", factor, 1, Math.max(1, Sprite.MAX_SIDE / height()));
        Font scaled = factor == 1 ? this : lastScaled;
        if (scaled == null || scaled.height() != height() * factor) {
            scaled = new Font(new ScaledFace(face, factor));
            lastScaled = scaled;
        }
        return scaled;
    }

    /** Returns a font that takes the characters which this one lacks from another, on a common baseline. */
    public Font or(Font fallback) {
        return new Font(new FallbackFace(face, fallback.face));
    }

    /** Returns one line for the user if characters of the font's file could not be used, such as in an unknown set. */
    public Optional<String> warning() {
        return face.warning().isEmpty() ? Optional.empty() : Optional.of("the font " + face.warning());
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
        if (PlainText.isSimple(text)) {
            return (int) Math.min(Integer.MAX_VALUE, typesetter.width(text));
        }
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

    Face face() {
        return face;
    }

    Typesetter typesetter() {
        return typesetter;
    }
}
