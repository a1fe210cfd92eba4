package org.lcm4j.graphics.internal.image;

import java.util.Arrays;

/**
 * What a picture's tones say about it.
 *
 * @param shaded whether it has the gradual tones of a photograph, not only a few flat ones
 * @param ground what line art would be drawn on
 */
public record Survey(boolean shaded, Ground ground) {
    private static final int LEVELS = 256;
    private static final int SMOOTH_STEP = 10;
    // Tones this near to white or black are paper and ink, give or take a scanner's or a JPEG's noise.
    private static final int SOLID = 24;
    private static final int FLAT_TONES = 4;
    private static final int FLAT_SPAN = 5;

    /** What lies around the figure. */
    public enum Ground {
        /** Light, or transparent around something dark. */
        LIGHT,
        /** Dark and opaque. */
        DARK,
        /** Transparent around something that would not show on white. */
        CLEAR_AROUND_PALE
    }

    public static Survey of(Tones tones) {
        if (tones.origin() == Origin.BITMAP) {
            return new Survey(false, Ground.LIGHT);
        }
        return new Survey(isShaded(tones.dark()), groundOf(tones.light(), tones.dark()));
    }

    /** Keeps an animation from flickering between two treatments. */
    public Survey following(Survey earlier) {
        // An empty first frame says nothing about the colour of what will be drawn on it.
        boolean paleAtStake = ground == Ground.CLEAR_AROUND_PALE || earlier.ground == Ground.CLEAR_AROUND_PALE;
        return new Survey(shaded || earlier.shaded, paleAtStake ? ground : earlier.ground);
    }

    // Line art has in-between tones only along its edges: not in smooth places, and not all over as grain is.
    private static boolean isShaded(Plane dark) {
        int[] all = new int[LEVELS];
        int[] smooth = new int[LEVELS];
        for (int y = 0; y < dark.height(); y++) {
            for (int x = 0; x < dark.width(); x++) {
                int level = dark.get(x, y);
                if (level >= SOLID && level < LEVELS - SOLID) {
                    int step = Math.max(
                            Math.abs(level - dark.nearest(x + 1, y)), Math.abs(level - dark.nearest(x, y + 1)));
                    all[level]++;
                    smooth[level] += step <= SMOOTH_STEP ? 1 : 0;
                }
            }
        }
        int cells = dark.width() * dark.height();
        int shading = outsideFlatTones(smooth);
        return (shading * 6 > sum(smooth, 0, LEVELS) && shading * 50 > cells) || outsideFlatTones(all) * 3 > cells;
    }

    private static int outsideFlatTones(int[] counts) {
        int[] rest = counts.clone();
        for (int tone = 0; tone < FLAT_TONES; tone++) {
            removeCommonest(rest);
        }
        return sum(rest, 0, LEVELS);
    }

    private static void removeCommonest(int[] counts) {
        int best = 0;
        for (int from = 0; from + FLAT_SPAN <= LEVELS; from++) {
            best = sum(counts, from, FLAT_SPAN) > sum(counts, best, FLAT_SPAN) ? from : best;
        }
        Arrays.fill(counts, best, best + FLAT_SPAN, 0);
    }

    private static int sum(int[] counts, int from, int length) {
        int sum = 0;
        for (int i = from; i < from + length; i++) {
            sum += counts[i];
        }
        return sum;
    }

    private static Ground groundOf(Plane light, Plane dark) {
        int cells = light.width() * light.height();
        int clear = 0;
        int darkCells = 0;
        for (int y = 0; y < light.height(); y++) {
            for (int x = 0; x < light.width(); x++) {
                if (light.get(x, y) + dark.get(x, y) < LEVELS / 2) {
                    clear++;
                } else if (dark.get(x, y) > light.get(x, y)) {
                    darkCells++;
                }
            }
        }
        if (clear * 50 > cells) {
            return darkCells * 1000 < cells - clear ? Ground.CLEAR_AROUND_PALE : Ground.LIGHT;
        }
        return darkCells * 3 > cells * 2 ? Ground.DARK : Ground.LIGHT;
    }
}
