package org.lcm4j.graphics.internal.image;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.graphics.internal.image.Tones.Origin;
import org.lcm4j.graphics.internal.image.Tones.Plane;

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

    /**
     * Cuts a drawing halfway between its own extremes, and then restores what a cut loses: lines thinner than a dot, and
     * the outline between two tones on the same side of it.
     */
    public record LineArt(Plane levels, int lowest, int highest, int faintestDetail, int reach) {
        private static final int MIN_CONTRAST = 12;
        private static final int EXACT_DETAIL = 24;
        private static final int LOSSY_DETAIL = 96;
        private static final double MAX_BLURRED = 0.4;

        /** Returns the dots for {@code levels}, which were scaled from {@code source}, a plane of the image. */
        public static Framebuffer trace(Tones image, Plane source, Plane levels) {
            BitSet used = source.levelsUsed();
            int lowest = used.nextSetBit(0);
            int highest = used.length() - 1;
            // Hatching or an earlier dither shrinks to shades, which a cut would wipe out.
            double blurred = midtoneShare(levels, lowest, highest) - midtoneShare(source, lowest, highest);
            if (highest - lowest < MIN_CONTRAST || blurred > MAX_BLURRED) {
                return Halftones.floydSteinberg(levels);
            }
            // Shrinking averages noise away, so fainter detail can be believed.
            int shrink = Math.max(1, Math.min(image.width() / levels.width(), image.height() / levels.height()));
            int faintest =
                    Math.max(MIN_CONTRAST, (image.origin() == Origin.LOSSY ? LOSSY_DETAIL : EXACT_DETAIL) / shrink);
            // From a dot to its neighbour. Once enlarged, every pixel's edge would otherwise pass for an outline.
            int reach = Math.max(
                    Reducer.ceilDiv(levels.width(), image.width()), Reducer.ceilDiv(levels.height(), image.height()));
            return new LineArt(levels, lowest, highest, faintest, reach).dots();
        }

        private static double midtoneShare(Plane plane, int lowest, int highest) {
            int margin = (highest - lowest) / 5;
            int midtones = 0;
            for (int y = 0; y < plane.height(); y++) {
                for (int x = 0; x < plane.width(); x++) {
                    midtones += plane.get(x, y) > lowest + margin && plane.get(x, y) < highest - margin ? 1 : 0;
                }
            }
            return (double) midtones / plane.width() / plane.height();
        }

        private Framebuffer dots() {
            Framebuffer dots = new Framebuffer(levels.width(), levels.height());
            for (int y = 0; y < levels.height(); y++) {
                for (int x = 0; x < levels.width(); x++) {
                    boolean aboveCut = 2 * levels.get(x, y) > lowest + highest;
                    if (aboveCut != isLostDetail(x, y, aboveCut ? highest : lowest)) {
                        dots.set(x, y);
                    }
                }
            }
            return dots;
        }

        private boolean isLostDetail(int x, int y, int ground) {
            int strength = strength(x, y, ground);
            int strongestBeside = Math.max(
                    Math.max(strength(x - reach, y, ground), strength(x + reach, y, ground)),
                    Math.max(strength(x, y - reach, ground), strength(x, y + reach, ground)));
            boolean fringeOfFigure = 2 * strongestBeside >= highest - lowest && strongestBeside > strength * 3 / 2;
            return !fringeOfFigure && (isCrest(x, y, reach, 0, ground) || isCrest(x, y, 0, reach, ground));
        }

        // Only the sharpest bend counts, so that a line which straddles two dots is drawn once.
        private boolean isCrest(int x, int y, int dx, int dy, int ground) {
            int bend = bend(x, y, dx, dy, ground);
            return bend >= faintestDetail
                    && bend > bend(x - dx, y - dy, dx, dy, ground)
                    && bend >= bend(x + dx, y + dy, dx, dy, ground);
        }

        private int bend(int x, int y, int dx, int dy, int ground) {
            return 2 * strength(x, y, ground) - strength(x - dx, y - dy, ground) - strength(x + dx, y + dy, ground);
        }

        private int strength(int x, int y, int ground) {
            return Math.abs(levels.nearest(x, y) - ground);
        }
    }
}
