package org.lcm4j.graphics;

import org.lcm4j.api.internal.Checks;

/** The directions from a centre that an arc covers, in degrees clockwise from 12 o'clock. */
record Sector(long centreX, long centreY, double start, double sweep) {
    static final Sector WHOLE = new Sector(0, 0, 0, 360);

    // Keeps a dot that lies exactly on either edge, however its angle was rounded.
    private static final double SLACK = 1e-10;

    static Sector of(int x, int y, double start, double sweep) {
        Checks.finite("an arc's start", start);
        Checks.finite("an arc's sweep", sweep);
        return new Sector(x, y, (start % 360 + Math.min(0, sweep) % 360) % 360, Math.abs(sweep));
    }

    /** Inks the dots of a column that lie in the sector. */
    void fillColumn(Surface surface, long x, long top, long bottom) {
        if (sweep >= 360) {
            surface.fill(x, top, 1, bottom - top);
            return;
        }
        long end = Math.min(bottom, surface.visible().bottom());
        for (long y = Math.max(top, surface.visible().top()); y < end; y++) {
            if (sweep > 0 && covers(x - centreX, centreY - y)) {
                surface.fill(x, y, 1, 1);
            }
        }
    }

    private boolean covers(long right, long up) {
        double degrees = Math.toDegrees(Math.atan2((double) right, (double) up));
        return (right == 0 && up == 0) || (degrees - start + 720 + SLACK) % 360 <= sweep + 2 * SLACK;
    }
}
