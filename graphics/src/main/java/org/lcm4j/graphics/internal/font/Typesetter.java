package org.lcm4j.graphics.internal.font;

import java.text.Normalizer;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.internal.text.Lookalikes;

/** Finds something to draw for every character: its own picture, else the best stand-in that the face has. */
public record Typesetter(Face face) {
    private static final int REPLACEMENT = 0xfffd;

    /** Returns the width of one line of plain text. */
    public long width(String line) {
        long pen = 0;
        for (int at = 0; at < line.length(); at = line.offsetByCodePoints(at, 1)) {
            pen += sprite(line.codePointAt(at)).box().advance();
        }
        return Math.max(0, pen - face.gap());
    }

    public Sprite sprite(int codePoint) {
        Sprite own = face.sprite(codePoint);
        if (Character.getType(codePoint) == Character.NON_SPACING_MARK) {
            // Fixed-width fonts give a mark a cell of its own, and expect it to be struck over the one before.
            return own == null ? Sprite.NOTHING : own.moved(-own.box().advance(), 0, 0);
        }
        return own != null ? own : standIn(codePoint);
    }

    private Sprite standIn(int codePoint) {
        int shape = Lookalikes.sameShape(codePoint);
        for (String text : List.of(Character.toString(shape), unaccented(codePoint), Lookalikes.plainer(codePoint))) {
            Sprite sprite = spelled(text);
            if (sprite != null) {
                return sprite;
            }
        }
        Sprite blank = Sprite.NOTHING.moved(0, 0, (face.height() + 2) / 3);
        if (shape == ' ') {
            return blank;
        }
        Sprite mark = face.sprite(REPLACEMENT);
        return mark != null ? mark : Objects.requireNonNullElse(face.sprite('?'), blank);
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
            Sprite next = face.sprite(text.codePointAt(at));
            if (next == null) {
                return null;
            }
            whole = whole == null ? next : whole.followedBy(next);
        }
        return whole;
    }
}
