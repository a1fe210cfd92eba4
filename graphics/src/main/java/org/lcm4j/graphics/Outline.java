package org.lcm4j.graphics;

import java.util.Arrays;
import org.lcm4j.graphics.Surface.Area;

/** Straight lines through points. */
final class Outline {
    private final int[] xy;

    Outline(int[] xy) {
        if (xy.length == 0 || xy.length % 2 != 0) {
            throw new IllegalArgumentException("points are pairs of x and y, not " + xy.length + " numbers");
        }
        this.xy = xy;
    }

    void drawOpen(Surface surface) {
        Surface stencil = surface.stencil();
        drawEdges(stencil, Math.max(2, xy.length - 2));
        surface.stamp(stencil);
    }

    void drawClosed(Surface surface) {
        Surface stencil = surface.stencil();
        drawEdges(stencil, xy.length);
        surface.stamp(stencil);
    }

    void fill(Surface surface) {
        Surface stencil = surface.stencil();
        long[] crossings = new long[xy.length / 2];
        Area visible = surface.visible();
        for (long x = visible.left(); x < visible.right(); x++) {
            int count = findCrossings(x, crossings);
            for (int i = 0; i < count; i += 2) {
                stencil.fill(x, crossings[i], 1, crossings[i + 1] - crossings[i]);
            }
        }
        drawEdges(stencil, xy.length);
        surface.stamp(stencil);
    }

    private int findCrossings(long x, long[] crossings) {
        int count = 0;
        for (int i = 0; i < xy.length; i += 2) {
            int next = (i + 2) % xy.length;
            int left = xy[i] < xy[next] ? i : next;
            int right = i + next - left;
            if (xy[left] <= x && x < xy[right]) {
                long rise = (long) xy[right + 1] - xy[left + 1];
                long run = (long) xy[right] - xy[left];
                crossings[count++] = xy[left + 1] + scale(rise, x - xy[left], run, run / 2);
            }
        }
        Arrays.sort(crossings, 0, count);
        return count;
    }

    private void drawEdges(Surface surface, int end) {
        for (int i = 0; i < end; i += 2) {
            int next = (i + 2) % xy.length;
            surface.line(xy[i], xy[i + 1], xy[next], xy[next + 1]);
        }
    }

    // Exactly (value * part + bias) / whole, rounded down. The products may wrap, but their difference is small.
    static long scale(long value, long part, long whole, long bias) {
        long estimate = (long) ((double) value * part / whole);
        return estimate + Math.floorDiv(value * part - estimate * whole + bias, whole);
    }
}
