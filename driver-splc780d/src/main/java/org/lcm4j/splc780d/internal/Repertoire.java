package org.lcm4j.splc780d.internal;

import java.text.Normalizer;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.internal.text.Kana;
import org.lcm4j.api.internal.text.Lookalikes;
import org.lcm4j.splc780d.internal.Slots.Need;

/** Decides how each character is shown, and remembers it, so that a screen is encoded without allocating. */
final class Repertoire {
    private static final int PAGE = 256;
    private static final Choice UNKNOWN = new Choice('?', null, Need.MEANING);
    private static final String BLOCKS = "▀▁▂▃▄▅▆▇▉▊▋▌▍▎▏";
    private static final String NEAREST_TO_BLOCKS = "-____███████   ";

    private final Rom rom;
    private final IntFunction<Optional<Glyph>> font;
    private final Choice[][] pages = new Choice[(Character.MAX_CODE_POINT + 1) / PAGE][];

    /**
     * How to show a character.
     *
     * @param code the best that the ROM has
     * @param glyph what would be better, if a slot can be had
     * @param need what is lost if the code is shown for a glyph
     */
    record Choice(int code, @Nullable Glyph glyph, Need need) {}

    Repertoire(Rom rom, IntFunction<Optional<Glyph>> font) {
        this.rom = rom;
        this.font = font;
    }

    Rom rom() {
        return rom;
    }

    /** Returns whether a character can be shown only as a question mark. */
    boolean lacks(int codePoint) {
        return choose(codePoint).equals(UNKNOWN) && rom.lookalike(codePoint) == Rom.ABSENT;
    }

    Choice choose(int codePoint) {
        if (pages[codePoint / PAGE] == null) {
            pages[codePoint / PAGE] = new Choice[PAGE];
        }
        Choice[] page = pages[codePoint / PAGE];
        if (page[codePoint % PAGE] == null) {
            page[codePoint % PAGE] = decide(codePoint);
        }
        return page[codePoint % PAGE];
    }

    private Choice decide(int codePoint) {
        int code = rom.lookalike(codePoint);
        if (code != Rom.ABSENT) {
            return new Choice(code, null, code == '?' ? Need.MEANING : Need.SHAPE);
        }
        Glyph glyph = font.apply(codePoint).orElse(null);
        String kana = Kana.halfWidth(codePoint);
        if (glyph == null && !kana.isEmpty()) {
            return choose(kana.charAt(0));
        }
        code = kana.isEmpty() ? sameLetter(codePoint) : rom.code(kana.charAt(0));
        if (code != Rom.ABSENT) {
            return new Choice(code, glyph, Need.DETAIL);
        }
        code = standIn(codePoint);
        if (code != Rom.ABSENT) {
            return new Choice(code, glyph, Need.SHAPE);
        }
        return glyph == null ? UNKNOWN : new Choice('?', glyph, Need.MEANING);
    }

    /** Finds the letter without its accents, and a Cyrillic one as its capital. */
    private int sameLetter(int codePoint) {
        if (!Character.isLetter(codePoint)) {
            return Rom.ABSENT;
        }
        int bare = Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFD)
                .codePointAt(0);
        int code = rom.lookalike(bare);
        boolean cyrillic = codePoint >= 'а' && codePoint <= 'я';
        return code == Rom.ABSENT && cyrillic ? rom.lookalike(Character.toUpperCase(codePoint)) : code;
    }

    private int standIn(int codePoint) {
        int block = BLOCKS.indexOf(codePoint);
        if (block >= 0) {
            char nearest = NEAREST_TO_BLOCKS.charAt(block);
            return rom.code(nearest) != Rom.ABSENT ? rom.code(nearest) : '#';
        }
        String plainer = Lookalikes.plainer(codePoint);
        return plainer.isEmpty() ? Rom.ABSENT : rom.code(plainer.codePointAt(0));
    }
}
