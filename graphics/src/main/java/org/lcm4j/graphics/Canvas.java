package org.lcm4j.graphics;

import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Polarity;
import org.lcm4j.graphics.internal.font.Sprite;

/** Draws on a frame. (0, 0) is the top left, and whatever falls outside is clipped. */
public final class Canvas {
    private final Surface surface;
    private final Polarity polarity;

    private Canvas(Surface surface, Polarity polarity) {
        this.surface = surface;
        this.polarity = polarity;
    }

    /** Returns a canvas on a frame for positive glass. */
    public static Canvas on(Framebuffer frame) {
        return on(frame, Polarity.POSITIVE);
    }

    /** Returns a canvas on a frame for glass of this polarity. */
    public static Canvas on(Framebuffer frame, Polarity polarity) {
        return new Canvas(Surface.of(frame), polarity);
    }

    /** Returns the width in dots. */
    public int width() {
        return surface.frame().width();
    }

    /** Returns the height in dots. */
    public int height() {
        return surface.frame().height();
    }

    /** Returns how a driven dot looks. */
    public Polarity polarity() {
        return polarity;
    }

    /** Draws a bitmap's driven dots. */
    public Canvas bitmap(int x, int y, Framebuffer bitmap) {
        surface.bitmap(x, y, bitmap);
        return this;
    }

    /** Draws text with its top left at (x, y). */
    public Canvas text(int x, int y, String text) {
        long pen = x;
        for (int i = 0; i < text.length(); i++) {
            Sprite sprite = Font.small().face().sprite(text.charAt(i));
            if (sprite != null) {
                surface.sprite(pen, y, sprite);
            }
            pen += 6;
        }
        return this;
    }

    /** Draws an outlined bar, filled to a fraction from 0 to 1. */
    public Canvas bar(int x, int y, int width, int height, double fraction) {
        surface.fill(x, y, width, 1);
        surface.fill(x, y + height - 1L, width, 1);
        surface.fill(x, y, 1, height);
        surface.fill(x + width - 1L, y, 1, height);
        surface.fill(x + 2L, y + 2L, Math.round((width - 4) * Math.min(1, fraction)), height - 4L);
        return this;
    }
}
