package org.lcm4j.graphics;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.internal.DotAccess;
import org.lcm4j.graphics.internal.font.Sprite;
import org.lcm4j.graphics.internal.font.Typesetter;
import org.lcm4j.graphics.internal.font.Typesetter.TypesetCharacter;

/**
 * The only way from a canvas to its frame: shifts, clips and applies the ink. Coordinates are longs, so sums of ints
 * never overflow, and every right or bottom edge is exclusive.
 */
final class Surface {
    /** A rectangle; empty if its edges meet or cross. */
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

    private final Framebuffer frame;
    private final long[] strips;
    private final int stride;
    private final Ink ink;
    private final @Nullable IntConsumer onMissing;
    private final long originX;
    private final long originY;

    // What can be reached, in the frame's coordinates.
    private final int left;
    private final int top;
    private final int right;
    private final int bottom;

    private Surface(
            Framebuffer frame, Ink ink, @Nullable IntConsumer onMissing, long originX, long originY, Area reach) {
        this.frame = frame;
        this.strips = DotAccess.strips(frame);
        this.stride = frame.width();
        this.ink = ink;
        this.onMissing = onMissing;
        this.originX = originX;
        this.originY = originY;
        boolean empty = reach.right <= reach.left || reach.bottom <= reach.top;
        this.left = empty ? 0 : (int) reach.left;
        this.top = empty ? 0 : (int) reach.top;
        this.right = empty ? 0 : (int) reach.right;
        this.bottom = empty ? 0 : (int) reach.bottom;
    }

    static Surface of(Framebuffer frame) {
        return new Surface(frame, Ink.SET, null, 0, 0, new Area(0, 0, frame.width(), frame.height()));
    }

    /** Returns what can be reached, in the surface's own coordinates. */
    Area visible() {
        return new Area(left - originX, top - originY, right - originX, bottom - originY);
    }

    Surface withInk(Ink other) {
        return new Surface(frame, other, onMissing, originX, originY, new Area(left, top, right, bottom));
    }

    Surface reportingTo(IntConsumer listener) {
        return new Surface(frame, ink, listener, originX, originY, new Area(left, top, right, bottom));
    }

    /** Returns one that is clipped to an area of this, and whose origin lies so much further right and down. */
    Surface view(Area area, long x, long y) {
        Area reach = new Area(
                Math.max(left, originX + area.left),
                Math.max(top, originY + area.top),
                Math.min(right, originX + area.right),
                Math.min(bottom, originY + area.bottom));
        return new Surface(frame, ink, onMissing, originX + x, originY + y, reach);
    }

    /** Returns where to draw strokes that may overlap, so that {@link #stamp} inverts each of their dots only once. */
    Surface stencil() {
        if (ink != Ink.INVERT || left == right) {
            return this;
        }
        Framebuffer scratch = new Framebuffer(right - left, bottom - top);
        Area all = new Area(0, 0, scratch.width(), scratch.height());
        return new Surface(scratch, Ink.SET, onMissing, originX - left, originY - top, all);
    }

    void stamp(Surface stencil) {
        if (stencil.ink != ink) {
            bitmap(left - originX, top - originY, stencil.frame);
        }
    }

    /** Inks all that can be reached, with any ink. */
    void fillAll(Ink with) {
        fill(with, left, top, right, bottom);
    }

    void fillAll() {
        fillAll(ink);
    }

    void fill(long x, long y, long width, long height) {
        long x1 = Math.max(left, originX + x);
        long y1 = Math.max(top, originY + y);
        long x2 = Math.min(right, originX + x + width);
        long y2 = Math.min(bottom, originY + y + height);
        if (x1 < x2 && y1 < y2) {
            fill(ink, (int) x1, (int) y1, (int) x2, (int) y2);
        }
    }

    private void fill(Ink with, int x1, int y1, int x2, int y2) {
        for (int y = y1; y < y2; y = (y | 63) + 1) {
            long mask = -1L << y & (y2 > (y | 63) ? -1 : ~(-1L << y2));
            long kept = with == Ink.INVERT ? -1 : ~mask;
            long flipped = with == Ink.CLEAR ? 0 : mask;
            for (int at = (y >> 6) * stride + x1, end = at + x2 - x1; at < end; at++) {
                strips[at] = (strips[at] & kept) ^ flipped;
            }
        }
    }

    /** Inks up to 64 dots from (x, y) downwards, the first in the lowest bit. All must be visible. */
    void column(long x, long y, long dots) {
        int shift = (int) (originY + y) & 63;
        int at = (int) ((originY + y) >> 6) * stride + (int) (originX + x);
        inkStrip(at, dots << shift);
        if (shift != 0 && dots >>> -shift != 0) {
            inkStrip(at + stride, dots >>> -shift);
        }
    }

    private void inkStrip(int at, long dots) {
        strips[at] = ink == Ink.SET ? strips[at] | dots : ink == Ink.CLEAR ? strips[at] & ~dots : strips[at] ^ dots;
    }

    /** Draws a line with both its ends. It is a span for each step aside, of which only the visible are made. */
    void line(long x1, long y1, long x2, long y2) {
        long across = Math.abs(x2 - x1);
        long down = Math.abs(y2 - y1);
        if (across == 0 || down == 0) {
            fill(Math.min(x1, x2), Math.min(y1, y2), across + 1, down + 1);
        } else if (down > across) {
            steepLine(y1 < y2 ? x1 : x2, Math.min(y1, y2), y1 < y2 ? x2 - x1 : x1 - x2, down);
        } else {
            flatLine(Math.min(x1, x2), x1 < x2 ? y1 : y2, x1 < x2 ? y2 - y1 : y1 - y2, across);
        }
    }

    /** Draws a line from its top end, a column at a time. */
    private void steepLine(long x, long y, long rise, long run) {
        long first = firstStep(originX + x, rise, left, right);
        long last = lastStep(originX + x, rise, left, right);
        for (long step = first, from = spanStart(first, rise, run); step <= last; step++) {
            long to = spanStart(step + 1, rise, run);
            fill(rise > 0 ? x + step : x - step, y + from, 1, to - from);
            from = to;
        }
    }

    /** Draws a line from its left end, a row at a time. */
    private void flatLine(long x, long y, long rise, long run) {
        long first = firstStep(originY + y, rise, top, bottom);
        long last = lastStep(originY + y, rise, top, bottom);
        for (long step = first, from = spanStart(first, rise, run); step <= last; step++) {
            long to = spanStart(step + 1, rise, run);
            fill(x + from, rise > 0 ? y + step : y - step, to - from, 1);
            from = to;
        }
    }

    private static long firstStep(long start, long rise, int low, int end) {
        return Math.max(0, rise > 0 ? low - start : start - (end - 1));
    }

    private static long lastStep(long start, long rise, int low, int end) {
        return rise > 0 ? Math.min(rise, end - 1 - start) : Math.min(-rise, start - low);
    }

    /** Returns how far along its longer side a line has taken so many steps aside. Halves round down or right. */
    private static long spanStart(long step, long rise, long run) {
        long steps = Math.abs(rise);
        long bias = rise > 0 ? steps - 1 - run / 2 : steps - run + run / 2;
        return step == 0 ? 0 : step > steps ? run + 1 : Outline.scale(run, step, steps, bias);
    }

    void bitmap(long x, long y, Framebuffer bitmap) {
        long[] source = DotAccess.strips(bitmap.equals(frame) ? bitmap.copy() : bitmap);
        columns(originX + x, originY + y, source, bitmap.width());
    }

    /** Draws one line of plain text in visual order. With inverting ink, overlapping characters need a stencil. */
    void text(long x, long y, String line, Typesetter typesetter) {
        long pen = originX + x;
        // A character may reach back from its pen, but never by more than its greatest size.
        for (int at = 0; at < line.length() && pen < right + Sprite.MAX_SIDE; ) {
            int codePoint = line.codePointAt(at);
            TypesetCharacter character = typesetter.character(codePoint);
            if (character.missing() && onMissing != null && pen < right) {
                onMissing.accept(codePoint);
            }
            columns(pen + character.left(), originY + y + character.top(), character.strips(), character.width());
            pen += character.advance();
            at += Character.charCount(codePoint);
        }
    }

    /** Draws a line of text that needs no cleaning, and makes no garbage unless inverted characters overlap. */
    void simpleText(long x, long y, String line, Typesetter typesetter) {
        if (ink == Ink.INVERT && typesetter.mayOverlap(line)) {
            Surface stencil = stencil();
            stencil.text(x, y, line, typesetter);
            stamp(stencil);
        } else {
            text(x, y, line, typesetter);
        }
    }

    /** Inks bands of strips, laid out as a frame's are, with their top left at (x, y) of the frame. */
    private void columns(long x, long y, long[] source, int width) {
        if (x >= right || x + width <= left) {
            return;
        }
        int from = x < left ? (int) (left - x) : 0;
        int to = x + width > right ? (int) (right - x) : width;
        for (int band = 0; band < source.length && y < bottom; band += width, y += 64) {
            if (y + 64 > top) {
                long mask = (y < top ? -1L << (top - y) : -1) & (bottom - y < 64 ? ~(-1L << (bottom - y)) : -1);
                int shift = (int) y & 63;
                int at = (int) (y >> 6) * stride + (int) x + from;
                if (mask << shift != 0) {
                    inkStrips(at, source, band + from, band + to, shift, mask << shift);
                }
                if (shift != 0 && mask >>> -shift != 0) {
                    inkStrips(at + stride, source, band + from, band + to, shift, mask >>> -shift);
                }
            }
        }
    }

    private void inkStrips(int first, long[] source, int from, int to, int turn, long mask) {
        long cleared = ink == Ink.INVERT ? 0 : mask;
        long flipped = ink == Ink.CLEAR ? 0 : mask;
        for (int i = from, at = first; i < to; i++, at++) {
            strips[at] ^= ((strips[at] & cleared) ^ flipped) & Long.rotateLeft(source[i], turn);
        }
    }
}
