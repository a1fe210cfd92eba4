package org.lcm4j.sim.internal.render;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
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
        int top = onUsualGrid ? 0 : best(Glyph.HEIGHT, this::dotsReadFrom);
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

    private int dotsReadFrom(int top) {
        int count = 0;
        for (int y = top; y < frame.height(); y += Glyph.HEIGHT) {
            count += dotsRead(bestLeft(y), y);
        }
        return count;
    }

    private int bestLeft(int y) {
        return best(ACROSS, left -> dotsRead(left, y));
    }

    /** Returns the first of so many offsets that has the highest score. */
    private static int best(int count, IntUnaryOperator score) {
        List<Integer> scores = IntStream.range(0, count).map(score).boxed().toList();
        return scores.indexOf(Collections.max(scores));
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
