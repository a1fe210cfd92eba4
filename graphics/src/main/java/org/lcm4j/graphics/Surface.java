package org.lcm4j.graphics;

import org.lcm4j.api.Framebuffer;
import org.lcm4j.graphics.internal.font.Sprite;
import org.lcm4j.graphics.internal.font.Typesetter;

/**
 * The only way from a canvas to its frame: shifts, clips and applies the ink. Coordinates are longs, so sums of ints
 * never overflow, and every right or bottom edge is exclusive.
 */
record Surface(Framebuffer frame, Ink ink, long originX, long originY, Area visible) {
    /** A rectangle in the surface's own coordinates; empty if its edges meet or cross. */
    record Area(long left, long top, long right, long bottom) {
        static Area of(long x, long y, long width, long height) {
            return new Area(x, y, x + width, y + height);
        }

        long width() {
            return right - left;
        }

        long height() {
            return bottom - top;
        }

        Area meet(Area other) {
            return new Area(
                    Math.max(left, other.left),
                    Math.max(top, other.top),
                    Math.min(right, other.right),
                    Math.min(bottom, other.bottom));
        }
    }

    static Surface of(Framebuffer frame) {
        return new Surface(frame, Ink.SET, 0, 0, Area.of(0, 0, frame.width(), frame.height()));
    }

    Surface withInk(Ink other) {
        return new Surface(frame, other, originX, originY, visible);
    }

    Surface shifted(long x, long y) {
        Area seen = new Area(visible.left - x, visible.top - y, visible.right - x, visible.bottom - y);
        return new Surface(frame, ink, originX + x, originY + y, seen);
    }

    Surface clipped(Area area) {
        return new Surface(frame, ink, originX, originY, visible.meet(area));
    }

    /** Returns where to draw strokes that may overlap, so that {@link #stamp} inverts each of their dots only once. */
    Surface stencil() {
        if (ink != Ink.INVERT || visible.width() <= 0 || visible.height() <= 0) {
            return this;
        }
        Framebuffer scratch = new Framebuffer((int) visible.width(), (int) visible.height());
        return new Surface(scratch, Ink.SET, -visible.left, -visible.top, visible);
    }

    void stamp(Surface stencil) {
        if (stencil.ink != ink) {
            bitmap(visible.left, visible.top, stencil.frame);
        }
    }

    void fill(long x, long y, long width, long height) {
        fill(Area.of(x, y, width, height));
    }

    void fill(Area whole) {
        Area area = visible.meet(whole);
        for (long top = area.top; top < area.bottom; top += 64) {
            for (long column = area.left; column < area.right; column++) {
                strip(column, top, lowest(area.bottom - top));
            }
        }
    }

    /** Inks those of the 64 dots from (x, y) downwards whose bits are set. */
    void strip(long x, long y, long dots) {
        long top = Math.max(y, visible.top);
        if (x < visible.left || x >= visible.right || top - y >= 64 || top >= visible.bottom) {
            return;
        }
        long mask = (dots >>> (top - y)) & lowest(visible.bottom - top);
        int column = (int) (originX + x);
        int row = (int) (originY + top);
        frame.setStrip(column, row, mask, ink == Ink.INVERT ? ~frame.strip(column, row) : ink == Ink.SET ? -1 : 0);
    }

    void bitmap(long x, long y, Framebuffer bitmap) {
        Framebuffer source = bitmap.equals(frame) ? bitmap.copy() : bitmap;
        Area area = visible.meet(Area.of(x, y, source.width(), source.height()));
        for (long top = area.top; top < area.bottom; top += 64) {
            for (long column = area.left; column < area.right; column++) {
                strip(column, top, source.strip((int) (column - x), (int) (top - y)));
            }
        }
    }

    /** Draws one line of plain text. */
    void text(long x, long y, String line, Typesetter typesetter) {
        long pen = x;
        // A character may reach back from its pen, but never by more than its greatest size.
        for (int at = 0; at < line.length() && pen < visible.right + Sprite.MAX_SIDE; ) {
            int codePoint = line.codePointAt(at);
            at += Character.charCount(codePoint);
            Sprite sprite = typesetter.sprite(codePoint);
            sprite(pen, y, sprite);
            pen += sprite.box().advance();
        }
    }

    private void sprite(long x, long y, Sprite sprite) {
        Sprite.Box box = sprite.box();
        long left = x + box.left();
        long first = y + box.top();
        Area area = visible.meet(Area.of(left, first, box.width(), box.height()));
        for (long top = area.top; top < area.bottom; top += 64) {
            for (long column = area.left; column < area.right; column++) {
                strip(column, top, sprite.strip((int) (column - left), (int) (top - first)));
            }
        }
    }

    private static long lowest(long bits) {
        return bits >= 64 ? -1 : (1L << bits) - 1;
    }
}
