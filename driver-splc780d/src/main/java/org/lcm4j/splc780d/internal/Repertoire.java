package org.lcm4j.splc780d.internal;

import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.internal.text.Lookalikes;

/** Decides how each character is shown, and remembers it, so that a screen is encoded without allocating. */
final class Repertoire {
    private static final int PAGE = 256;
    private static final Choice UNKNOWN = new Choice('?', null);

    private final Rom rom;
    private final IntFunction<Optional<Glyph>> font;
    private final Choice[][] pages = new Choice[(Character.MAX_CODE_POINT + 1) / PAGE][];

    /**
     * How to show a character.
     *
     * @param code the best that the ROM has
     * @param glyph what would be better, if a slot can be had
     */
    record Choice(int code, @Nullable Glyph glyph) {}

    Repertoire(Rom rom, IntFunction<Optional<Glyph>> font) {
        this.rom = rom;
        this.font = font;
    }

    Rom rom() {
        return rom;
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
        int code = sameShape(codePoint);
        if (code != Rom.ABSENT) {
            return new Choice(code, null);
        }
        Glyph glyph = font.apply(codePoint).orElse(null);
        int plainer = plainer(codePoint);
        return glyph == null && plainer == '?' ? UNKNOWN : new Choice(plainer, glyph);
    }

    private int sameShape(int codePoint) {
        int code = rom.code(codePoint);
        return code != Rom.ABSENT ? code : rom.code(Lookalikes.sameShape(codePoint));
    }

    private int plainer(int codePoint) {
        String plainer = Lookalikes.plainer(codePoint);
        int code = plainer.isEmpty() ? Rom.ABSENT : sameShape(plainer.codePointAt(0));
        return code == Rom.ABSENT ? '?' : code;
    }
}
