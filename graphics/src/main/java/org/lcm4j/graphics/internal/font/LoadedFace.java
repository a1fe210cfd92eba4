package org.lcm4j.graphics.internal.font;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcm4j.graphics.internal.font.FontFile.BadFontException;

/**
 * The characters of a bitmap font file, and the limits that all formats share. A reader checks every character, so that
 * damage is refused at once, but notes only its place: few of a large font's are ever drawn.
 */
record LoadedFace(int height, CharacterPlaces places, SpriteDecoder decoder, String warning) implements Face {
    private static final int MOST_CHARACTERS = 1 << 17;

    /** Makes the sprite that lies at a place in the file. */
    interface SpriteDecoder {
        Sprite decode(int place) throws BadFontException;
    }

    static LoadedFace of(int height, CharacterPlaces places, SpriteDecoder decoder, String warning)
            throws BadFontException {
        if (checkSide(height) == 0) {
            throw BadFontException.damaged("its height is 0");
        }
        if (places.count == 0) {
            throw new BadFontException("has no characters that map to Unicode; use its ISO10646 version");
        }
        return new LoadedFace(height, places, decoder, warning);
    }

    static int checkCount(int characters) throws BadFontException {
        if (characters < 0 || characters > MOST_CHARACTERS) {
            throw BadFontException.tooLarge(MOST_CHARACTERS + " characters");
        }
        return characters;
    }

    static int checkSide(int dots) throws BadFontException {
        if (dots < 0) {
            throw BadFontException.damaged("it states a size of " + dots);
        }
        return checkOffset(dots);
    }

    static int checkOffset(int dots) throws BadFontException {
        if (dots < -Sprite.MAX_SIDE || dots > Sprite.MAX_SIDE) {
            throw BadFontException.tooLarge(Sprite.MAX_SIDE + " dots a character");
        }
        return dots;
    }

    static boolean isPrintable(int codePoint) {
        return Character.isValidCodePoint(codePoint)
                && !Character.isISOControl(codePoint)
                && (codePoint < Character.MIN_SURROGATE || codePoint > Character.MAX_SURROGATE);
    }

    @Override
    public @Nullable Sprite sprite(int codePoint) {
        try {
            return places.has(codePoint) ? decoder.decode(places.afterPlace[codePoint] - 1) : null;
        } catch (BadFontException contrived) {
            // Only a BDF character that hashes like a sound one can get here. It is reported as missing.
            return null;
        }
    }

    @Override
    public int[] codePoints() {
        return IntStream.range(0, places.afterPlace.length).filter(places::has).toArray();
    }

    /** Where each code point is in its file. */
    static final class CharacterPlaces {
        // One more than the place, so that 0 is none.
        private int[] afterPlace = {};
        private int count;

        boolean has(int codePoint) {
            return codePoint >= 0 && codePoint < afterPlace.length && afterPlace[codePoint] > 0;
        }

        void put(int codePoint, int place) throws BadFontException {
            if (isPrintable(codePoint)) {
                if (codePoint >= afterPlace.length) {
                    afterPlace = Arrays.copyOf(afterPlace, codePoint + codePoint / 2);
                }
                count = checkCount(has(codePoint) ? count : count + 1);
                afterPlace[codePoint] = place + 1;
            }
        }
    }
}
