package org.lcm4j.graphics;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.TextScreen;
import org.lcm4j.api.internal.text.PlainText;
import org.lcm4j.graphics.internal.font.LetteredFace;

/**
 * What a display adds to every font: characters with dots of your own, and a font for those that are lacking. Immutable
 * and safe to share between threads. A display's canvas has its lettering already; see {@link Canvas#font}.
 */
public final class Lettering {
    /** Adds nothing. */
    public static final Lettering NONE = new Lettering(Map.of(), null);

    private static final int MOST_FONTS = 32;

    private final Map<Integer, Glyph> glyphs;
    private final @Nullable Fallback fallback;
    private final Map<Font, Font> adapted = new ConcurrentHashMap<>();

    private Lettering(Map<Integer, Glyph> glyphs, @Nullable Fallback fallback) {
        this.glyphs = glyphs;
        this.fallback = fallback;
    }

    /**
     * Returns one in which a character has these dots, even where a font or a ROM has it. In a larger font they are enlarged.
     *
     * @throws IllegalArgumentException unless it is one character that can be seen
     */
    public Lettering withGlyph(String character, Glyph dots) {
        Objects.requireNonNull(dots);
        String plain = PlainText.cellLines(character).get(0);
        if (plain.isBlank() || plain.codePointCount(0, plain.length()) != 1) {
            throw new IllegalArgumentException(
                    "a glyph is for one character, not '" + PlainText.forTerminal(character) + "'");
        }
        Map<Integer, Glyph> more = new HashMap<>(glyphs);
        more.put(plain.codePointAt(0), dots);
        return new Lettering(Map.copyOf(more), fallback);
    }

    /** Returns one that takes the characters which a font lacks from this one. */
    public Lettering withFallback(Font font) {
        return new Lettering(glyphs, new Fallback(null, Objects.requireNonNull(font)));
    }

    /** The same with a font's file, which is read once a character is lacking, or by {@link #fallback}. */
    public Lettering withFallback(Path file) {
        return new Lettering(glyphs, new Fallback(file.toAbsolutePath(), null));
    }

    /** Returns the dots of your own, by code point. */
    public Map<Integer, Glyph> glyphs() {
        return glyphs;
    }

    /**
     * Returns the font for what others lack.
     *
     * @throws UncheckedIOException if its file cannot be read
     */
    public Optional<Font> fallback() {
        return Optional.ofNullable(fallback).map(Fallback::font);
    }

    /** Returns the file of that font, if it was given as one. */
    public Optional<Path> fallbackFile() {
        return Optional.ofNullable(fallback == null ? null : fallback.file);
    }

    /** Returns a font of the same height with these additions. A fallback that is taller is shrunk to it. */
    public Font font(Font base) {
        if (base.face() instanceof LetteredFace || isEmpty()) {
            return base;
        }
        if (adapted.size() > MOST_FONTS) {
            adapted.clear();
        }
        return adapted.computeIfAbsent(
                base,
                same -> new Font(new LetteredFace(
                        base.face(), base.typesetter(), glyphs, () -> fallback().map(Font::face))));
    }

    /** As {@link #font}, but grown to the fallback's own size if this text needs that, and it takes no more than so many dots of height. */
    public Font fontFor(String text, Font base, int mostHeight) {
        Objects.requireNonNull(base);
        Optional<Font> taller = text.codePoints()
                        .anyMatch(each -> each > '~'
                                && !glyphs.containsKey(each)
                                && base.typesetter().character(each).missing())
                ? fallback().filter(font -> font.height() > base.height())
                : Optional.empty();
        return font(taller.map(base::or)
                .filter(grown -> grown.height() <= mostHeight)
                .orElse(base));
    }

    /** Returns a screen in which each character of your own has its dots; the same screen if there are no such characters. */
    public TextScreen applyTo(TextScreen screen) {
        TextScreen result = glyphs.isEmpty() ? Objects.requireNonNull(screen) : screen.copy();
        for (int cell = 0; !glyphs.isEmpty() && cell < screen.columns() * screen.rows(); cell++) {
            int column = cell % screen.columns();
            int row = cell / screen.columns();
            Glyph own = glyphs.get(screen.codePointAt(column, row));
            if (own != null && screen.glyphAt(column, row).isEmpty()) {
                result.glyph(column, row, own, screen.codePointAt(column, row));
            }
        }
        return result;
    }

    /** Returns whether it adds nothing. */
    public boolean isEmpty() {
        return glyphs.isEmpty() && fallback == null;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Lettering that
                && glyphs.equals(that.glyphs)
                && (fallbackFile().isPresent()
                        ? fallbackFile().equals(that.fallbackFile())
                        : Objects.equals(fallback, that.fallback));
    }

    @Override
    public int hashCode() {
        return glyphs.hashCode();
    }

    private static final class Fallback {
        final @Nullable Path file;
        private @Nullable Font font;

        Fallback(@Nullable Path file, @Nullable Font font) {
            this.file = file;
            this.font = font;
        }

        synchronized Font font() {
            try {
                font = font == null ? Font.load(Objects.requireNonNull(file)) : font;
                return font;
            } catch (IOException e) {
                throw new UncheckedIOException(e.getMessage(), e);
            }
        }
    }
}
