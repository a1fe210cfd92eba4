package org.lcm4j.graphics.internal.font;

import org.jspecify.annotations.Nullable;

/** A face with each dot made a square. */
public final class ScaledFace extends RenderedFace {
    private final Face source;
    private final int factor;

    public ScaledFace(Face source, int factor) {
        this.source = source;
        this.factor = factor;
    }

    @Override
    public int height() {
        return source.height() * factor;
    }

    @Override
    public int gap() {
        return source.gap() * factor;
    }

    @Override
    public String warning() {
        return source.warning();
    }

    @Override
    public int[] codePoints() {
        return source.codePoints();
    }

    @Override
    @Nullable
    Sprite render(int codePoint) {
        Sprite small = source.sprite(codePoint);
        if (small == null) {
            return null;
        }
        Sprite.Box box = small.box();
        if (Math.max(box.width(), box.height()) * factor > LARGEST_SIDE) {
            return Sprite.NOTHING.moved(0, 0, LARGEST_SIDE);
        }
        Sprite large = new Sprite(new Sprite.Box(
                box.left() * factor,
                box.top() * factor,
                box.width() * factor,
                box.height() * factor,
                box.advance() * factor));
        for (int y = 0; y < large.box().height(); y++) {
            for (int x = 0; x < large.box().width(); x++) {
                if (small.get(x / factor, y / factor)) {
                    large.set(x, y);
                }
            }
        }
        return large;
    }
}
