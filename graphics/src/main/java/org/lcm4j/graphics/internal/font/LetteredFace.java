package org.lcm4j.graphics.internal.font;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.Glyph;

/**
 * A face with a user's own glyphs over it and a fallback under it, both fitted to its height.
 *
 * @param standIns the base's typesetter
 * @param fallback is asked only for a character that the base lacks
 */
public record LetteredFace(
        Face base, Typesetter standIns, Map<Integer, Glyph> glyphs, Supplier<Optional<Face>> fallback) implements Face {
    private static final double LEAST_COVERAGE = 0.4;

    @Override
    public int height() {
        return base.height();
    }

    @Override
    public int gap() {
        return base.gap();
    }

    @Override
    public int baseline() {
        return base.baseline();
    }

    @Override
    public int[] codePoints() {
        return IntStream.concat(
                        IntStream.of(base.codePoints()),
                        glyphs.keySet().stream().mapToInt(Integer::intValue))
                .sorted()
                .distinct()
                .toArray();
    }

    @Override
    public @Nullable Sprite sprite(int codePoint) {
        Glyph glyph = glyphs.get(codePoint);
        if (glyph != null) {
            // The last of its rows is below the baseline, as in the small font.
            int scale = Math.max(1, baseline() / (Glyph.HEIGHT - 2));
            Sprite dots = spriteOf(glyph).scaled(Math.min(scale, Math.max(1, height() / Glyph.HEIGHT)));
            return withinLine(dots, baseline() - dots.box().height() * (Glyph.HEIGHT - 1) / Glyph.HEIGHT);
        }
        Sprite own = base.sprite(codePoint);
        Face other = own == null ? fallback.get().orElse(null) : null;
        Sprite borrowed = other == null ? null : other.sprite(codePoint);
        if (other == null || borrowed == null) {
            return own;
        }
        if (borrowed.box().height() <= height()) {
            return withinLine(borrowed, borrowed.box().top() + baseline() - other.baseline());
        }
        // A look-alike is easier to read than what shrinking leaves.
        return standIns.character(codePoint).missing()
                ? withinLine(shrunk(borrowed, (double) borrowed.box().height() / height()), 0)
                : null;
    }

    private static Sprite spriteOf(Glyph glyph) {
        Sprite sprite = new Sprite(new Sprite.Box(0, 0, Glyph.WIDTH, Glyph.HEIGHT, Glyph.WIDTH + 1));
        for (int i = 0; i < Glyph.WIDTH * Glyph.HEIGHT; i++) {
            if (glyph.get(i % Glyph.WIDTH, i / Glyph.WIDTH)) {
                sprite.set(i % Glyph.WIDTH, i / Glyph.WIDTH);
            }
        }
        return sprite;
    }

    private Sprite withinLine(Sprite sprite, int top) {
        int held = Math.max(0, Math.min(top, height() - sprite.box().height()));
        return sprite.moved(0, held - sprite.box().top(), sprite.box().advance());
    }

    private Sprite shrunk(Sprite large, double factor) {
        Sprite.Box box = large.box();
        int width = (int) Math.ceil(box.width() / factor);
        int[] inked = new int[width * height()];
        int[] all = new int[inked.length];
        for (int i = 0; i < box.width() * box.height(); i++) {
            int x = i % box.width();
            int y = i / box.width();
            int cell = y * height() / box.height() * width + x * width / box.width();
            all[cell]++;
            inked[cell] += large.get(x, y) ? 1 : 0;
        }
        Sprite small = new Sprite(new Sprite.Box(0, 0, width, height(), width + 1));
        for (int cell = 0; cell < inked.length; cell++) {
            if (inked[cell] > all[cell] * LEAST_COVERAGE) {
                small.set(cell % width, cell / width);
            }
        }
        return small;
    }
}
