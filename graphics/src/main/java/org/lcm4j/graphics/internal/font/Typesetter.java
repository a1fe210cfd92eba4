package org.lcm4j.graphics.internal.font;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.internal.text.Kana;
import org.lcm4j.api.internal.text.LineBreaker;
import org.lcm4j.api.internal.text.Lookalikes;
import org.lcm4j.api.internal.text.PlainText;

/** Finds something to draw for every character: its own picture, else the best stand-in that the face has. */
public final class Typesetter {
    private static final int REPLACEMENT = 0xfffd;
    private static final int FULL_WIDTH = 0xff01 - '!';

    private static final int KEPT = 1024;

    // Spreads Cyrillic, Hebrew and the symbols over the places that Latin text leaves free.
    private static final int SPREAD = 0x240;

    private static final int MOST_KEPT_STRIPS = 1 << 18;

    /**
     * What is drawn for one code point, ready to be laid down a column at a time. Immutable, so threads share it with no
     * lock.
     *
     * @param missing whether the font has neither the character nor a stand-in, so that this is a box or a question mark
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    public record TypesetCharacter(
            int codePoint, boolean missing, int left, int top, int width, int advance, long[] strips) {}

    private final Face face;
    private final @Nullable TypesetCharacter[] kept = new TypesetCharacter[KEPT];
    private int keptStrips;

    public Typesetter(Face face) {
        this.face = face;
    }

    /** Returns what breaks lines to so many dots. The gap after a line's last character may lie beyond them. */
    public LineBreaker breaker(int width, String cutMark) {
        return new LineBreaker(codePoint -> character(codePoint).advance, (long) width + face.gap(), cutMark);
    }

    /** Returns the width of one line of plain text. */
    public long width(String line) {
        long pen = 0;
        for (int at = 0; at < line.length(); ) {
            int codePoint = line.codePointAt(at);
            at += Character.charCount(codePoint);
            pen += character(codePoint).advance;
        }
        return Math.max(0, pen - face.gap());
    }

    /** Returns whether any character of a line with no surrogates reaches into its neighbour. */
    public boolean mayOverlap(String line) {
        for (int at = 0; at < line.length(); at++) {
            TypesetCharacter character = character(line.charAt(at));
            if (character.left < 0 || character.left + character.width > character.advance) {
                return true;
            }
        }
        return false;
    }

    public TypesetCharacter character(int codePoint) {
        int place = (codePoint ^ (codePoint >> 10) * SPREAD) & (KEPT - 1);
        TypesetCharacter character = kept[place];
        if (character == null || character.codePoint != codePoint) {
            character = typeset(codePoint);
            keptStrips += character.strips.length;
            if (keptStrips > MOST_KEPT_STRIPS) {
                Arrays.fill(kept, null);
                keptStrips = 0;
            }
            kept[place] = character;
        }
        return character;
    }

    private TypesetCharacter typeset(int codePoint) {
        Sprite found = find(codePoint);
        Sprite drawn = found != null ? found : face.sprite(REPLACEMENT);
        drawn = drawn != null ? drawn : spelled("?");
        drawn = drawn != null ? drawn : emptyBox();
        Sprite.Box box = drawn.box();
        return new TypesetCharacter(
                codePoint, found == null, box.left(), box.top(), box.width(), box.advance(), drawn.strips());
    }

    private @Nullable Sprite find(int codePoint) {
        Sprite own = face.sprite(codePoint);
        if (own != null) {
            // Fixed-width fonts give a mark a cell of its own, and expect it to be struck over the one before.
            boolean overstruck = Character.getType(codePoint) == Character.NON_SPACING_MARK;
            return overstruck ? own.moved(-own.box().advance(), 0, 0) : own;
        }
        Sprite kana = spelled(Kana.halfWidth(codePoint));
        return kana != null ? kana : PlainText.isMark(codePoint) ? Sprite.NOTHING : standIn(codePoint);
    }

    private @Nullable Sprite standIn(int codePoint) {
        int shape = Lookalikes.sameShape(codePoint);
        String twin = lacksAlphabetOf(codePoint) && shape < 0x80 ? "" : Character.toString(shape);
        for (String text : List.of(twin, unaccented(codePoint), Lookalikes.plainer(codePoint))) {
            Sprite sprite = spelled(text);
            if (sprite != null) {
                return sprite;
            }
        }
        return shape == ' ' ? Sprite.NOTHING.moved(0, 0, (face.height() + 2) / 3) : null;
    }

    // Then a word is transliterated throughout: "Privet", where look-alikes would make it "Ppivet".
    private boolean lacksAlphabetOf(int codePoint) {
        boolean greek = codePoint >= 'Ά' && codePoint <= 'ώ';
        boolean cyrillic = codePoint >= 'Ѐ' && codePoint <= 'џ';
        return (greek && face.sprite('λ') == null) || (cyrillic && face.sprite('ж') == null);
    }

    private Sprite emptyBox() {
        int height = Math.max(1, face.baseline() - 1);
        int width = height / 2 + 1;
        Sprite box = new Sprite(new Sprite.Box(0, 1, width, height, width + 1));
        for (int i = 0; i < width * height; i++) {
            if (i % width == 0 || i % width == width - 1 || i < width || i / width == height - 1) {
                box.set(i % width, i / width);
            }
        }
        return box;
    }

    // Keeps a letter in its own script: polytonic Greek becomes plain Greek, not Latin.
    private static String unaccented(int codePoint) {
        String parts = Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFD);
        return Character.isLetter(codePoint) && !Character.isLetter(parts.codePointBefore(parts.length()))
                ? Character.toString(parts.codePointAt(0))
                : "";
    }

    private @Nullable Sprite spelled(String text) {
        Sprite whole = null;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int codePoint = text.codePointAt(at);
            Sprite next = face.sprite(codePoint);
            // The older Chinese, Japanese and Korean fonts have ASCII only in its full-width form.
            next = next == null && codePoint > ' ' && codePoint <= '~' ? face.sprite(codePoint + FULL_WIDTH) : next;
            if (next == null) {
                return null;
            }
            whole = whole == null ? next : whole.followedBy(next);
        }
        return whole;
    }
}
