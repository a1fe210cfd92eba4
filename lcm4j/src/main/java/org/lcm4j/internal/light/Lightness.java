package org.lcm4j.internal.light;

/** CIE lightness, on a scale of 0 to 1: equal steps in it look equal. */
final class Lightness {
    private static final double TOE = 0.08;
    private static final double TOE_SLOPE = 24_389.0 / 2_700;

    private Lightness() {}

    static double toShare(double level) {
        double root = (100 * level + 16) / 116;
        return level > TOE ? root * root * root : level / TOE_SLOPE;
    }

    static double toLevel(double share) {
        return share > TOE / TOE_SLOPE ? (116 * Math.cbrt(share) - 16) / 100 : share * TOE_SLOPE;
    }
}
