package org.lcm4j.graphics.internal.image;

import org.lcm4j.api.Framebuffer;
import org.lcm4j.graphics.internal.image.Tones.Origin;

/**
 * Cuts a drawing halfway between its own extremes, and then restores what a cut loses: lines thinner than a dot, and
 * the outline between two tones on the same side of it.
 */
public final class LineArt {
    private static final int MIN_CONTRAST = 12;
    private static final int EXACT_DETAIL = 24;
    private static final int LOSSY_DETAIL = 96;
    private static final double MAX_BLURRED = 0.4;

    private final Plane levels;
    private final int lowest;
    private final int highest;
    private final int faintestDetail;
    // From a dot to its neighbour. Once enlarged, every pixel's edge would otherwise pass for an outline.
    private final int reach;

    private LineArt(Plane levels, int lowest, int highest, int faintestDetail, int reach) {
        this.levels = levels;
        this.lowest = lowest;
        this.highest = highest;
        this.faintestDetail = faintestDetail;
        this.reach = reach;
    }

    /** Returns the dots for {@code levels}, which were scaled from {@code source}, a plane of the image. */
    public static Framebuffer trace(Tones image, Plane source, Plane levels) {
        int lowest = source.lowest();
        int highest = source.highest();
        // Hatching or an earlier dither shrinks to shades, which a cut would wipe out.
        double blurred = midtoneShare(levels, lowest, highest) - midtoneShare(source, lowest, highest);
        if (highest - lowest < MIN_CONTRAST || blurred > MAX_BLURRED) {
            return Halftones.floydSteinberg(levels);
        }
        // Shrinking averages noise away, so fainter detail can be believed.
        int shrink = Math.max(1, Math.min(image.width() / levels.width(), image.height() / levels.height()));
        int faintest = Math.max(MIN_CONTRAST, (image.origin() == Origin.LOSSY ? LOSSY_DETAIL : EXACT_DETAIL) / shrink);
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
