package org.lcm4j.graphics.internal.image;

import java.util.Arrays;
import org.lcm4j.graphics.internal.image.Tones.Origin;
import org.lcm4j.graphics.internal.image.Tones.Plane;

/**
 * What a picture's tones say about it.
 *
 * @param shaded whether it is a photograph, not line art
 * @param ground whether it is opaque, and else what stands on the transparent
 * @param levels how many different tones it has
 */
public record PictureTraits(boolean shaded, Ground ground, int levels) {
    private static final int HALF = 128;
    private static final int OFF_WHITE = 24;

    /** What lies around the figure. */
    public enum Ground {
        /** Nothing: all of the picture is opaque, or all but its corners. */
        OPAQUE,
        /** Transparent around something dark, as the zeros of a one-bit format are. */
        CLEAR,
        /** Transparent around something that would not show on white. */
        CLEAR_AROUND_PALE
    }

    public static PictureTraits of(Tones tones) {
        if (tones.origin() == Origin.BITMAP) {
            return new PictureTraits(false, Ground.CLEAR, 2);
        }
        int levels = tones.dark().levelsUsed().cardinality();
        return new PictureTraits(Shading.isPhotograph(tones), groundOf(tones.light(), tones.dark()), levels);
    }

    /** Keeps an animation from flickering between two treatments. */
    public PictureTraits following(PictureTraits earlier) {
        return new PictureTraits(shaded || earlier.shaded, ground, Math.max(levels, earlier.levels));
    }

    private static Ground groundOf(Plane light, Plane dark) {
        int cells = light.width() * light.height();
        int clear = 0;
        int darkCells = 0;
        for (int y = 0; y < light.height(); y++) {
            for (int x = 0; x < light.width(); x++) {
                if (light.get(x, y) + dark.get(x, y) < HALF) {
                    clear++;
                } else if (dark.get(x, y) > light.get(x, y)) {
                    darkCells++;
                }
            }
        }
        if (clear * 50 <= cells) {
            return Ground.OPAQUE;
        }
        boolean pale = darkCells * 1000 < cells - clear
                || (clear * 2 > cells && freeStandingWhite(light, dark) * 4 > cells - clear);
        return pale ? Ground.CLEAR_AROUND_PALE : Ground.CLEAR;
    }

    /** Counts the cells of strokes that are white from one edge to the other, unlike a halo around dark ones. */
    private static int freeStandingWhite(Plane light, Plane dark) {
        int count = 0;
        for (int y = 0; y < light.height(); y++) {
            int run = 0;
            boolean white = true;
            for (int x = 0; x <= light.width(); x++) {
                if (x < light.width() && light.get(x, y) + dark.get(x, y) >= HALF) {
                    run++;
                    white &= dark.get(x, y) < OFF_WHITE;
                } else {
                    count += white ? run : 0;
                    run = 0;
                    white = true;
                }
            }
        }
        return count;
    }

    /** Tells a photograph from line art, also after it was saved with few colours. */
    private static final class Shading {
        private static final int FULL = 255;
        private static final int SMOOTH_STEP = 10;
        // Tones this near to paper or ink are the same, give or take a scanner's or a JPEG's noise.
        private static final int SOLID = 24;
        private static final int FLAT_TONES = 4;
        private static final int FLAT_SPAN = 5;
        private static final int STRONG_STEP = 64;

        private final Plane dark;
        private final int cells;
        private final Histogram tones = new Histogram();
        private final Histogram rim = new Histogram();

        private Shading(Plane dark) {
            this.dark = dark;
            this.cells = dark.width() * dark.height();
            for (int y = 0; y < dark.height(); y++) {
                for (int x = 0; x < dark.width(); x++) {
                    tones.add(dark.get(x, y));
                    if (x == 0 || y == 0 || x == dark.width() - 1 || y == dark.height() - 1) {
                        rim.add(dark.get(x, y));
                    }
                }
            }
        }

        static boolean isPhotograph(Tones image) {
            Shading shading = new Shading(image.dark());
            boolean lossy = image.origin() == Origin.LOSSY;
            return shading.isGradual(lossy ? shading.paper() : 0)
                    || shading.isDithered()
                    || (!lossy && shading.isPosterised());
        }

        /** Returns the tone of most of the picture and of its rim, if a bold figure stands on it; else white. */
        private int paper() {
            int from = rim.commonest(SOLID);
            int paper = from + SOLID / 2;
            int bold = tones.sum(0, Math.max(0, paper - STRONG_STEP))
                    + tones.sum(paper + STRONG_STEP, Math.max(0, FULL + 1 - paper - STRONG_STEP));
            int around = tones.sum(from, SOLID);
            return rim.sum(from, SOLID) * 10 > rim.total() * 9 && around * 2 > cells && bold * 3 > cells - around
                    ? paper
                    : 0;
        }

        // Line art has in-between tones only along its edges: not in smooth places, and not all over as grain is.
        private boolean isGradual(int paper) {
            Histogram all = new Histogram();
            Histogram smooth = new Histogram();
            for (int y = 0; y < dark.height(); y++) {
                for (int x = 0; x < dark.width(); x++) {
                    int level = dark.get(x, y);
                    if (level >= SOLID && level <= FULL - SOLID && Math.abs(level - paper) >= SOLID) {
                        all.add(level);
                        if (Math.max(Math.abs(step(x, y, 1, 0)), Math.abs(step(x, y, 0, 1))) <= SMOOTH_STEP) {
                            smooth.add(level);
                        }
                    }
                }
            }
            int smoothCells = smooth.total();
            for (int tone = 0; tone < FLAT_TONES; tone++) {
                all.removeCommonest(FLAT_SPAN);
                smooth.removeCommonest(FLAT_SPAN);
            }
            return (smooth.total() * 6 > smoothCells && smooth.total() * 50 > cells) || all.total() * 3 > cells;
        }

        // Letters have lone cells too, along their diagonals, but far fewer.
        private boolean isDithered() {
            int lone = 0;
            for (int y = 1; y < dark.height() - 1; y++) {
                for (int x = 1; x < dark.width() - 1; x++) {
                    int least = Math.min(
                            Math.min(step(x, y, -1, 0), step(x, y, 1, 0)),
                            Math.min(step(x, y, 0, -1), step(x, y, 0, 1)));
                    int most = Math.max(
                            Math.max(step(x, y, -1, 0), step(x, y, 1, 0)),
                            Math.max(step(x, y, 0, -1), step(x, y, 0, 1)));
                    lone += least >= SOLID || most <= -SOLID ? 1 : 0;
                }
            }
            return lone * 10 > cells;
        }

        // A drawing stands on one tone, and the ragged patches of a scene run out of the frame in several.
        private boolean isPosterised() {
            int rimCells = rim.total();
            int ragged = 0;
            for (int y = 0; y < dark.height(); y++) {
                for (int x = 0; x < dark.width(); x++) {
                    ragged += step(x, y, 1, 0) != 0 && step(x, y, 0, 1) != 0 ? 1 : 0;
                }
            }
            tones.removeCommonest(FLAT_SPAN);
            tones.removeCommonest(FLAT_SPAN);
            return tones.removeCommonest(FLAT_SPAN) * 25 > cells
                    && rim.removeCommonest(FLAT_SPAN) * 4 < rimCells * 3
                    && ragged > Math.min(dark.width(), dark.height());
        }

        private int step(int x, int y, int right, int down) {
            return dark.nearest(x + right, y + down) - dark.get(x, y);
        }

        /** How many cells have each tone. */
        private static final class Histogram {
            private static final int LEVELS = 256;

            private final int[] counts = new int[LEVELS];

            void add(int level) {
                counts[level]++;
            }

            int total() {
                return sum(0, LEVELS);
            }

            /** Returns the first of the so many neighbouring levels that have the most cells. */
            int commonest(int span) {
                int best = 0;
                int most = sum(0, span);
                for (int from = 1, count = most; from + span <= LEVELS; from++) {
                    count += counts[from + span - 1] - counts[from - 1];
                    if (count > most) {
                        best = from;
                        most = count;
                    }
                }
                return best;
            }

            /** Removes the {@link #commonest} levels, and returns how many cells they had. */
            int removeCommonest(int span) {
                int from = commonest(span);
                int removed = sum(from, span);
                Arrays.fill(counts, from, from + span, 0);
                return removed;
            }

            int sum(int from, int span) {
                int sum = 0;
                for (int i = from; i < from + span; i++) {
                    sum += counts[i];
                }
                return sum;
            }
        }
    }
}
