package org.lcm4j.graphics;

import org.lcm4j.api.internal.Checks;
import org.lcm4j.graphics.Surface.Area;

/** A rectangle with round corners, of which a circle is the roundest, drawn one visible column at a time. */
record RoundBox(Area area, long radius) {
    static RoundBox of(Area area, int radius) {
        return new RoundBox(area, Math.min(radius, Math.max(0, Math.min(area.width(), area.height()) - 1) / 2));
    }

    void fill(Surface surface, Sector sector) {
        Area seen = area.meet(surface.visible());
        for (long x = seen.left(); x < seen.right(); x++) {
            long inset = inset(x);
            sector.fillColumn(surface, x, area.top() + inset, area.bottom() - inset);
        }
    }

    // The outline is every dot of the filled shape that has a neighbour outside it.
    void outline(Surface surface, Sector sector) {
        Area seen = area.meet(surface.visible());
        for (long x = seen.left(); x < seen.right(); x++) {
            long outer = inset(x);
            long inner = Math.max(outer + 1, Math.max(inset(x - 1), inset(x + 1)));
            if (2 * inner >= area.height()) {
                sector.fillColumn(surface, x, area.top() + outer, area.bottom() - outer);
            } else {
                sector.fillColumn(surface, x, area.top() + outer, area.top() + inner);
                sector.fillColumn(surface, x, area.bottom() - inner, area.bottom() - outer);
            }
        }
    }

    /** Returns how many dots the corners take off each end of a column. */
    private long inset(long x) {
        long fromSide = Math.min(x - area.left(), area.right() - 1 - x);
        if (fromSide < 0) {
            return area.height();
        }
        if (fromSide >= radius) {
            return 0;
        }
        long fromCentre = radius - fromSide;
        // Dots nearer than about half a dot past the radius count, or each side would end in a lone spike.
        return radius - squareRoot(radius * radius + radius - 1 - fromCentre * fromCentre);
    }

    private static long squareRoot(long square) {
        long root = (long) Math.sqrt((double) square) + 1;
        while (root * root > square) {
            root--;
        }
        return root;
    }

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
}
