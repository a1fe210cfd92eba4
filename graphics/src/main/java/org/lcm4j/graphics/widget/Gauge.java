package org.lcm4j.graphics.widget;

import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Widget;

/** A half-round dial with a needle. It is largest on a canvas twice as wide as high. Immutable. */
public final class Gauge implements Widget {
    private static final int DIVISIONS = 4;
    private static final double NEEDLE_LENGTH = 0.72;
    private static final double TICK_START = 0.85;

    private final double fraction;

    private Gauge(double fraction) {
        this.fraction = fraction;
    }

    /** Returns a gauge that points from the left at 0 to the right at 1, and stops there. NaN has no needle. */
    public static Gauge of(double fraction) {
        return new Gauge(Math.max(0, Math.min(1, fraction)));
    }

    @Override
    public void drawOn(Canvas canvas) {
        int hub = Math.min(canvas.width() / 2, canvas.height()) / 12;
        int radius = Math.max(0, Math.min((canvas.width() - 1) / 2, canvas.height() - 1 - hub));
        Canvas dial = canvas.shift((canvas.width() - 1) / 2, radius + (canvas.height() - 1 - hub - radius) / 2);
        // The parts meet without overlapping, so that they also show in inverting ink.
        dial.arc(0, 0, radius, -90, 180).fillCircle(0, 0, hub);
        for (int tick = 0; tick <= DIVISIONS; tick++) {
            spoke(dial, (double) tick / DIVISIONS, radius * TICK_START, radius - 1.0);
        }
        spoke(dial, fraction, hub + 1.0, radius * NEEDLE_LENGTH);
    }

    private static void spoke(Canvas dial, double fraction, double from, double to) {
        double right = -Math.cos(Math.PI * fraction);
        double down = -Math.sin(Math.PI * fraction);
        if (from <= to && !Double.isNaN(fraction)) {
            dial.line(round(right * from), round(down * from), round(right * to), round(down * to));
        }
    }

    private static int round(double dots) {
        return (int) Math.rint(dots);
    }
}
