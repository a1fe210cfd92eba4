package org.lcm4j.graphics.internal.image;

import org.lcm4j.graphics.internal.image.Tones.Origin;

/**
 * What a picture's tones say about it.
 *
 * @param shaded whether it is a photograph, not line art
 * @param ground what line art would be drawn on
 */
public record PictureTraits(boolean shaded, Ground ground) {
    private static final int HALF = 128;
    private static final int OFF_WHITE = 24;

    /** What lies around the figure. */
    public enum Ground {
        /** Light, or transparent around something dark. */
        LIGHT,
        /** Dark and opaque. */
        DARK,
        /** Transparent around something that would not show on white. */
        CLEAR_AROUND_PALE
    }

    public static PictureTraits of(Tones tones) {
        if (tones.origin() == Origin.BITMAP) {
            return new PictureTraits(false, Ground.LIGHT);
        }
        return new PictureTraits(Shading.isPhotograph(tones), groundOf(tones.light(), tones.dark()));
    }

    /** Keeps an animation from flickering between two treatments. */
    public PictureTraits following(PictureTraits earlier) {
        // An empty first frame says nothing about the colour of what will be drawn on it.
        boolean paleAtStake = ground == Ground.CLEAR_AROUND_PALE || earlier.ground == Ground.CLEAR_AROUND_PALE;
        return new PictureTraits(shaded || earlier.shaded, paleAtStake ? ground : earlier.ground);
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
            return darkCells * 3 > cells * 2 ? Ground.DARK : Ground.LIGHT;
        }
        boolean pale = darkCells * 1000 < cells - clear
                || (clear * 2 > cells && freeStandingWhite(light, dark) * 4 > cells - clear);
        return pale ? Ground.CLEAR_AROUND_PALE : Ground.LIGHT;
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
}
