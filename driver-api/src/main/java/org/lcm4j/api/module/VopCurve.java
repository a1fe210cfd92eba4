package org.lcm4j.api.module;

import java.util.List;
import org.lcm4j.api.Celsius;
import org.lcm4j.api.Volts;
import org.lcm4j.api.internal.Checks;

/** The drive voltage that a glass wants over temperature: straight between its points, and level beyond them. */
public final class VopCurve {
    private final List<Point> points;

    private VopCurve(List<Point> points) {
        this.points = points;
    }

    /** Makes a curve from a datasheet's rows, coldest first. One row makes it flat. */
    public static VopCurve of(Point... points) {
        if (points.length == 0) {
            throw new IllegalArgumentException("a Vop curve needs at least one point");
        }
        for (int i = 1; i < points.length; i++) {
            if (points[i].celsius <= points[i - 1].celsius) {
                throw new IllegalArgumentException("a Vop curve's points must run from cold to hot");
            }
        }
        return new VopCurve(List.of(points));
    }

    /** Makes a flat curve with the usual window of 0.3 V either way. */
    public static VopCurve flat(Volts typical) {
        return of(new Point(25, typical.value() - 0.3, typical.value(), typical.value() + 0.3));
    }

    /** Returns the rows, coldest first. */
    public List<Point> points() {
        return points;
    }

    /** Returns the typical voltage and its window at a temperature. */
    public Point at(Celsius temperature) {
        double celsius = temperature.value();
        Point below = points.get(0);
        for (Point above : points) {
            if (celsius <= above.celsius) {
                double share =
                        celsius > below.celsius ? (celsius - below.celsius) / (above.celsius - below.celsius) : 0;
                return new Point(
                        celsius,
                        below.min * (1 - share) + above.min * share,
                        below.typical * (1 - share) + above.typical * share,
                        below.max * (1 - share) + above.max * share);
            }
            below = above;
        }
        return new Point(celsius, below.min, below.typical, below.max);
    }

    /**
     * One row of a datasheet's Vop table.
     *
     * @param celsius the temperature
     * @param min the lowest voltage that still reads well
     * @param typical the voltage to aim for
     * @param max the highest voltage that still reads well
     */
    public record Point(double celsius, double min, double typical, double max) {
        /** Refuses voltages that are out of order. */
        public Point {
            Checks.finite("a temperature", celsius);
            if (!(0 < min && min <= typical && typical <= max && Double.isFinite(max))) {
                throw new IllegalArgumentException("Vop must be above 0 V, and run minimum, typical, maximum");
            }
        }
    }
}
