package org.lcm4j.graphics.internal.font;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcm4j.graphics.internal.font.FontFile.BadFontException;

/** The characters of a bitmap font file, and the limits that all formats share. */
record LoadedFace(int height, Map<Integer, Sprite> sprites, String warning) implements Face {
    private static final int MOST_CHARACTERS = 1 << 17;

    static LoadedFace of(int height, Map<Integer, Sprite> sprites, String warning) throws BadFontException {
        if (checkSide(height) == 0) {
            throw BadFontException.damaged("its height is 0");
        }
        sprites.keySet().removeIf(codePoint -> !isPrintable(codePoint));
        if (sprites.isEmpty()) {
            throw new BadFontException("has no characters that map to Unicode; use its ISO10646 version");
        }
        return new LoadedFace(height, sprites, warning);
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
                && Character.getType(codePoint) != Character.SURROGATE;
    }

    @Override
    public @Nullable Sprite sprite(int codePoint) {
        return sprites.get(codePoint);
    }

    @Override
    public int[] codePoints() {
        return sprites.keySet().stream().mapToInt(Integer::intValue).sorted().toArray();
    }
}
