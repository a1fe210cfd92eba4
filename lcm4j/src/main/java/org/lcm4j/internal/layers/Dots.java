package org.lcm4j.internal.layers;

import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Glyph;
import org.lcm4j.api.TextScreen;
import org.lcm4j.graphics.Canvas;

/** A drawing for a graphic module. */
public record Dots(Framebuffer frame, Place place) implements Drawing {
    @Override
    public Drawing at(Place other) {
        return new Dots(frame, other);
    }

    @Override
    public int width() {
        return frame.width();
    }

    @Override
    public int height() {
        return frame.height();
    }

    @Override
    public int rows() {
        return (height() + Glyph.HEIGHT - 1) / Glyph.HEIGHT;
    }

    @Override
    public Drawing copy() {
        return new Dots(frame.copy(), place);
    }

    @Override
    public Drawing blank() {
        return Drawing.of(new Framebuffer(width(), height()));
    }

    @Override
    public void copyFrom(Drawing source) {
        frame.copyFrom(source.frame());
    }

    @Override
    public Drawing cutRow(int index) {
        Framebuffer dots = new Framebuffer(width(), Glyph.HEIGHT);
        Canvas.on(dots).bitmap(0, -index * Glyph.HEIGHT, frame);
        return Drawing.of(dots);
    }

    @Override
    public void putRow(int index, Drawing line, int... lefts) {
        Canvas target = Canvas.on(frame)
                .region(0, index * Glyph.HEIGHT, width(), Glyph.HEIGHT)
                .clear();
        for (int left : lefts) {
            target.bitmap(left, 0, line.frame());
        }
    }

    @Override
    public TextScreen screen() {
        throw new IllegalArgumentException("a character module cannot show dots; that takes a graphic one");
    }
}
