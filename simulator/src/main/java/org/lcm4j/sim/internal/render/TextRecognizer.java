package org.lcm4j.sim.internal.render;

import java.util.ArrayList;
import java.util.List;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Glyph;

/** Reads a frame as lines of the built-in 5x8 font, plain or inverted, on whichever 6x8 grid fits it best. */
public final class TextRecognizer {
    private static final int ACROSS = Glyph.WIDTH + 1;
    private static final long UNREADABLE = -1;

    private final Framebuffer frame;

    public TextRecognizer(Framebuffer frame) {
        this.frame = frame;
    }

    public List<String> rows() {
        // A bar or a large digit explains more dots as inverted text on some other grid, so the usual one goes first.
        boolean onUsualGrid = isAllReadable();
        int top = onUsualGrid ? 0 : bestTop();
        List<String> rows = new ArrayList<>();
        for (int row = 0; row < frame.height() / Glyph.HEIGHT; row++) {
            int y = top + row * Glyph.HEIGHT;
            int left = onUsualGrid ? 0 : bestLeft(y);
            RowReader reading = new RowReader();
            for (int column = 0; column < frame.width() / ACROSS; column++) {
                long dots = cell(left + column * ACROSS, y);
                if (dots == UNREADABLE) {
                    reading.add(CellDots.UNKNOWN);
                } else {
                    reading.add(new Glyph(dots));
                }
            }
            rows.add(reading.text());
        }
        return List.copyOf(rows);
    }

    boolean isAllReadable() {
        for (int y = 0; y < frame.height(); y += Glyph.HEIGHT) {
            for (int left = 0; left < frame.width(); left += ACROSS) {
                if (cell(left, y) == UNREADABLE) {
                    return false;
                }
            }
        }
        return true;
    }

    private int bestTop() {
        int best = 0;
        int most = -1;
        for (int top = 0; top < Glyph.HEIGHT; top++) {
            int score = 0;
            for (int y = top; y < frame.height(); y += Glyph.HEIGHT) {
                score += dotsRead(bestLeft(y), y);
            }
            if (score > most) {
                best = top;
                most = score;
            }
        }
        return best;
    }

    private int bestLeft(int y) {
        int best = 0;
        int most = -1;
        for (int left = 0; left < ACROSS; left++) {
            int score = dotsRead(left, y);
            if (score > most) {
                best = left;
                most = score;
            }
        }
        return best;
    }

    private int dotsRead(int left, int y) {
        int count = 0;
        for (int column = 0; column < frame.width() / ACROSS; column++) {
            long dots = cell(left + column * ACROSS, y);
            count += dots == UNREADABLE ? 0 : Long.bitCount(dots);
        }
        return count;
    }

    private long cell(int left, int y) {
        // The column after a character shows its background. What lies off the glass counts as background too.
        int visible = y < frame.height() ? 0xFF >> Math.max(0, y + Glyph.HEIGHT - frame.height()) : 0;
        int background = strip(Math.min(left + Glyph.WIDTH, frame.width() - 1), y) == visible ? visible : 0;
        long dots = 0;
        for (int x = 0; x < ACROSS && left + x < frame.width(); x++) {
            int ink = strip(left + x, y) ^ background;
            if (x == Glyph.WIDTH && ink != 0) {
                return UNREADABLE;
            }
            for (; ink != 0; ink &= ink - 1) {
                dots |= 1L << (Integer.numberOfTrailingZeros(ink) * Glyph.WIDTH + Glyph.WIDTH - 1 - x);
            }
        }
        return RowReader.knows(dots) ? dots : UNREADABLE;
    }

    private int strip(int x, int y) {
        return y < frame.height() ? (int) frame.strip(x, y) & 0xFF : 0;
    }
}
