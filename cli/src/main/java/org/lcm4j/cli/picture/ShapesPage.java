package org.lcm4j.cli.picture;

import org.lcm4j.api.TextScreen;
import org.lcm4j.graphics.Canvas;

/** Something that moves: a turning solid on dots, and a spectrum's bars in cells. */
final class ShapesPage implements DemoPage {
    private static final int CORNERS = 8;
    private static final double TILT = 0.5;

    @Override
    public void draw(Canvas canvas, double progress) {
        Canvas page = DemoPage.titled(canvas, "Shapes");
        int middle = page.height() / 2;
        int size = Math.min(page.height(), page.width()) / 2;
        cube(page.shift(page.width() / 2, middle), size * 0.55, 0.5 + progress * Math.PI);
        int beside = page.width() / 2 - size;
        int radius = Math.min(size, beside / 2) * 3 / 4;
        if (radius > 3) {
            int left = beside / 2;
            int right = page.width() - 1 - left;
            page.circle(left, middle, radius).fillArc(left, middle, radius - 2, 0, 270 * DemoPage.settled(progress));
            page.fillPolygon(star(right, middle, radius + 2, progress * Math.PI * 4 / 5));
        }
    }

    private static void cube(Canvas centre, double scale, double angle) {
        int[] x = new int[CORNERS];
        int[] y = new int[CORNERS];
        for (int corner = 0; corner < CORNERS; corner++) {
            double across = sign(corner, 1) * Math.cos(angle) + sign(corner, 2) * Math.sin(angle);
            double away = sign(corner, 2) * Math.cos(angle) - sign(corner, 1) * Math.sin(angle);
            x[corner] = (int) Math.round(scale * across);
            y[corner] = (int) Math.round(scale * (sign(corner, 4) * Math.cos(TILT) - away * Math.sin(TILT)));
        }
        for (int corner = 0; corner < CORNERS; corner++) {
            for (int axis = 1; axis < CORNERS; axis *= 2) {
                centre.line(x[corner], y[corner], x[corner | axis], y[corner | axis]);
            }
        }
    }

    private static int sign(int corner, int axis) {
        return (corner & axis) == 0 ? -1 : 1;
    }

    private static int[] star(int x, int y, int radius, double angle) {
        int[] points = new int[20];
        for (int i = 0; i < points.length / 2; i++) {
            double reach = i % 2 == 0 ? radius : radius * 0.42;
            points[2 * i] = x + (int) Math.round(reach * Math.sin(angle + i * Math.PI / 5));
            points[2 * i + 1] = y - (int) Math.round(reach * Math.cos(angle + i * Math.PI / 5));
        }
        return points;
    }

    @Override
    public void write(TextScreen screen, double progress) {
        for (int column = 0; column < screen.columns(); column++) {
            double height = 0.52 + 0.45 * Math.sin(column * 0.45 - progress * 4 * Math.PI);
            screen.verticalBar(column, screen.rows() - 1, screen.rows(), height);
        }
    }
}
