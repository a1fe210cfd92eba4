package org.lcm4j.graphics.widget;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.lcm4j.api.internal.Checks;
import org.lcm4j.api.internal.Decimals;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Widget;

/** A line through a series, from the left edge to the right. A value that is not finite leaves a gap. Immutable. */
public final class Sparkline implements Widget {
    private final double[] values;
    private final double low;
    private final double high;

    private Sparkline(double[] values, double low, double high) {
        this.values = values;
        this.low = low;
        this.high = high;
    }

    /** Returns a line whose least value is at the bottom and whose greatest is at the top. */
    public static Sparkline of(double... values) {
        var range = Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        return new Sparkline(values.clone(), range.getMin(), range.getMax());
    }

    /** Returns a copy with fixed values for the bottom and the top, which hold any value beyond them. */
    public Sparkline range(double bottom, double top) {
        if (Checks.finite("a sparkline's bottom", bottom) >= Checks.finite("a sparkline's top", top)) {
            throw new IllegalArgumentException("a sparkline's top must be above " + bottom + ", not " + top);
        }
        return new Sparkline(values, bottom, top);
    }

    @Override
    public void drawOn(Canvas canvas) {
        int[] xy = new int[2 * values.length];
        int count = 0;
        for (int i = 0; i <= values.length; i++) {
            if (i < values.length && Double.isFinite(values[i])) {
                double across = values.length == 1 ? 1 : (double) i / (values.length - 1);
                xy[count++] = (int) Math.round(across * (canvas.width() - 1));
                xy[count++] = (int) Math.round((1 - level(values[i])) * (canvas.height() - 1));
            } else if (count > 0) {
                canvas.polyline(Arrays.copyOf(xy, count));
                count = 0;
            }
        }
    }

    /** Returns its bottom and its top as short numbers; one if they read the same, and none if it has no values. */
    List<String> ends() {
        int places = high - low >= 10 ? 0 : high - low >= 1 || high == low ? 1 : 2;
        return low > high
                ? List.of()
                : Stream.of(low, high)
                        .map(end -> Decimals.of(end, places))
                        .distinct()
                        .toList();
    }

    /** Returns the mean level, from 0 to 1, of the values that fall in one of so many columns; NaN if there is none. */
    double level(int column, int columns) {
        int from = (int) ((long) column * values.length / columns);
        int to = (int) Math.max(from + 1, (column + 1L) * values.length / columns);
        return Arrays.stream(values, from, Math.min(to, values.length))
                .filter(Double::isFinite)
                .map(this::level)
                .average()
                .orElse(Double.NaN);
    }

    // Halved first, so that the widest range of doubles does not overflow.
    private double level(double value) {
        double span = high / 2 - low / 2;
        return span == 0 ? 0.5 : Math.max(0, Math.min(1, (value / 2 - low / 2) / span));
    }
}
