package org.lcm4j.graphics.internal.image;

import java.util.Arrays;
import java.util.List;
import org.lcm4j.api.Framebuffer;

/** Turns levels into dots, of which 255 drives all and 0 none. */
public final class Halftones {
    private static final int FULL = 255;
    private static final int REACH = 2;

    /** The part of a dot's error that goes to a neighbour. */
    private record Share(int ahead, int below, float part) {}

    private static final List<Share> FLOYD_STEINBERG = List.of(
            new Share(1, 0, 7 / 16f), new Share(-1, 1, 3 / 16f), new Share(0, 1, 5 / 16f), new Share(1, 1, 1 / 16f));
    private static final List<Share> ATKINSON = List.of(
            new Share(1, 0, 1 / 8f),
            new Share(2, 0, 1 / 8f),
            new Share(-1, 1, 1 / 8f),
            new Share(0, 1, 1 / 8f),
            new Share(1, 1, 1 / 8f),
            new Share(0, 2, 1 / 8f));

    private Halftones() {}

    public static Framebuffer threshold(Plane levels) {
        return bayer(levels, 0);
    }

    public static Framebuffer ordered(Plane levels) {
        return bayer(levels, 3);
    }

    public static Framebuffer floydSteinberg(Plane levels) {
        return diffuse(levels, FLOYD_STEINBERG);
    }

    public static Framebuffer atkinson(Plane levels) {
        return diffuse(levels, ATKINSON);
    }

    private static Framebuffer bayer(Plane levels, int order) {
        Framebuffer dots = new Framebuffer(levels.width(), levels.height());
        for (int y = 0; y < levels.height(); y++) {
            for (int x = 0; x < levels.width(); x++) {
                int rank = 0;
                for (int bit = 0; bit < order; bit++) {
                    rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
                }
                if (levels.get(x, y) << (2 * order + 1) > (2 * rank + 1) * FULL) {
                    dots.set(x, y);
                }
            }
        }
        return dots;
    }

    // Rows go back and forth, which keeps the error from drifting into diagonal worms.
    private static Framebuffer diffuse(Plane levels, List<Share> shares) {
        int width = levels.width();
        Framebuffer dots = new Framebuffer(width, levels.height());
        float[][] errors = new float[REACH + 1][width + 2 * REACH];
        for (int y = 0; y < levels.height(); y++) {
            int direction = y % 2 == 0 ? 1 : -1;
            float[] carried = errors[y % errors.length];
            for (int x = direction > 0 ? 0 : width - 1; x >= 0 && x < width; x += direction) {
                int level = levels.get(x, y);
                // Solid and transparent areas take no error, so they stay free of stray dots.
                float wanted = level == 0 || level == FULL ? level : level + carried[x + REACH];
                if (wanted > FULL / 2f) {
                    dots.set(x, y);
                    wanted -= FULL;
                }
                for (Share share : shares) {
                    errors[(y + share.below) % errors.length][x + REACH + share.ahead * direction] +=
                            wanted * share.part;
                }
            }
            Arrays.fill(carried, 0);
        }
        return dots;
    }
}
