package org.lcm4j.graphics;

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
}
