package org.lcm4j.graphics;

import org.lcm4j.api.internal.Checks;
import org.lcm4j.graphics.Surface.Area;

/** A rectangle with round corners, of which a circle is the roundest, drawn 64 dots of a column at a time. */
record RoundBox(Area area, long radius) {
    static RoundBox of(Area area, int radius) {
        return new RoundBox(area, Math.min(radius, Math.max(0, Math.min(area.width(), area.height()) - 1) / 2));
    }

    void fill(Surface surface, Sector sector) {
        draw(surface, sector, area.height());
    }

    void outline(Surface surface, Sector sector) {
        draw(surface, sector, 1);
    }

    // A column has so many dots at each end, and every dot that has a neighbour outside the shape.
    private void draw(Surface surface, Sector sector, long thickness) {
        Area seen = area.meet(surface.visible());
        for (long y = seen.top(); y < seen.bottom(); y += Long.SIZE) {
            long top = area.top() - y;
            long bottom = area.bottom() - y;
            long visible = rows(0, seen.bottom() - y);
            long before = inset(seen.left() - 1);
            long outer = inset(seen.left());
            for (long x = seen.left(); x < seen.right(); x++) {
                long after = inset(x + 1);
                long inner = Math.max(outer + thickness, Math.max(before, after));
                long dots = rows(top + outer, bottom - outer) & ~rows(top + inner, bottom - inner);
                surface.column(x, y, dots & visible & sector.column(x, y));
                before = outer;
                outer = after;
            }
        }
    }

    /** Returns those of 64 rows that lie from one up to another, the first in the lowest bit. */
    private static long rows(long from, long to) {
        return rowsFrom(from) & ~rowsFrom(to);
    }

    private static long rowsFrom(long from) {
        return from <= 0 ? -1 : from >= Long.SIZE ? 0 : -1L << from;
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

    /** The directions from a centre that an arc covers. */
    interface Sector {
        Sector WHOLE = (x, y) -> -1;

        /** Keeps a dot that lies exactly on either edge, however its angle was rounded. */
        double SLACK = 1e-10;

        /** Returns which of the 64 dots from (x, y) downwards it covers. */
        long column(long x, long y);

        /** Takes degrees clockwise from 12 o'clock. */
        static Sector of(int centreX, int centreY, double start, double sweep) {
            Checks.finite("an arc's start", start);
            Checks.finite("an arc's sweep", sweep);
            double from = (start % 360 + Math.min(0, sweep) % 360) % 360 - SLACK;
            double span = Math.abs(sweep) + 2 * SLACK;
            if (sweep == 0 || span >= 360) {
                return sweep == 0 ? (x, y) -> 0 : WHOLE;
            }
            // The left half is the right half of the sector's mirror image.
            HalfSector right = HalfSector.of(from, span);
            HalfSector left = HalfSector.of(-from - span, span);
            return (x, y) -> (x < centreX ? left : right).column(Math.abs(x - centreX), centreY - y);
        }
    }

    /**
     * What a sector has right of its centre: the wedge that it starts with, and another from 12 o'clock if it comes round
     * that far. Their edges are slopes, in rows down for each column across.
     */
    private record HalfSector(double start, double end, double secondEnd) {
        static HalfSector of(double from, double span) {
            double start = from - 360 * Math.floor(from / 360);
            return new HalfSector(slope(start), slope(start + span), slope(start + span - 360));
        }

        private static double slope(double degrees) {
            if (degrees <= 0 || degrees >= 180) {
                return degrees <= 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            }
            return Math.tan(Math.toRadians(degrees - 90));
        }

        long column(long across, long centreRow) {
            long first = rows(edge(start, across, centreRow), edge(end, across, centreRow));
            long centre = across == 0 ? rows(centreRow, centreRow + 1) : 0;
            return first | rows(0, edge(secondEnd, across, centreRow)) | centre;
        }

        /** Returns the first row that lies on an edge or beyond it. */
        private static long edge(double slope, long across, long centreRow) {
            return (long) (Double.isInfinite(slope) ? slope : centreRow + Math.ceil(slope * across));
        }
    }
}
