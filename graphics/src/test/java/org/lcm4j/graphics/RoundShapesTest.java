package org.lcm4j.graphics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;
import org.lcm4j.api.Framebuffer;

/** Compares round shapes with the released algorithm, which took the angle of each dot. */
class RoundShapesTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 600);
    private static final int WIDTH = 70;
    private static final int HEIGHT = 140;
    private static final double SLACK = 1e-10;

    private final Random random = new Random(1);

    @Test
    void circlesAndArcsHaveTheReleasedDots() {
        for (int round = 0; round < ROUNDS; round++) {
            int radius = random.nextInt(new int[] {4, 40, 100, 1 << 30}[round % 4]);
            double start = degrees();
            double sweep = degrees();
            // A huge circle is placed with the start of its arc in sight.
            double away = radius > 100 ? radius : 0;
            int x = random.nextInt(WIDTH) - (int) (away * Math.sin(Math.toRadians(start)));
            int y = random.nextInt(HEIGHT) + (int) (away * Math.cos(Math.toRadians(start)));
            ReleasedBox disc = new ReleasedBox(x - radius, y - radius, 2L * radius + 1, 2L * radius + 1, radius);
            BiPredicate<Integer, Integer> sector = (i, j) -> covers(i - x, y - j, start, sweep);
            String shape = "radius %d at %d,%d from %s by %s".formatted(radius, x, y, start, sweep);

            assertDots(shape, canvas -> canvas.circle(x, y, radius), disc::outlines);
            assertDots(shape, canvas -> canvas.fillCircle(x, y, radius), disc::fills);
            assertDots(shape, canvas -> canvas.arc(x, y, radius, start, sweep), sector.and(disc::outlines));
            assertDots(shape, canvas -> canvas.fillArc(x, y, radius, start, sweep), sector.and(disc::fills));
        }
    }

    @Test
    void roundedRectanglesHaveTheReleasedDots() {
        for (int round = 0; round < ROUNDS; round++) {
            int x = random.nextInt(-20, WIDTH);
            int y = random.nextInt(-20, HEIGHT);
            int width = random.nextInt(round % 2 == 0 ? 6 : WIDTH);
            int height = random.nextInt(round % 3 == 0 ? 6 : HEIGHT);
            int radius = random.nextInt(30);
            int fitted = Math.min(radius, Math.max(0, Math.min(width, height) - 1) / 2);
            ReleasedBox box = new ReleasedBox(x, y, width, height, fitted);

            assertDots("" + box, canvas -> canvas.roundedRectangle(x, y, width, height, radius), box::outlines);
            assertDots("" + box, canvas -> canvas.fillRoundedRectangle(x, y, width, height, radius), box::fills);
        }
    }

    // Multiples of 45 degrees, and the directions of dots, put dots exactly on an edge.
    private double degrees() {
        return switch (random.nextInt(4)) {
            case 0 -> 45 * random.nextInt(-17, 18);
            case 1 -> random.nextInt(-370, 370);
            case 2 -> Math.toDegrees(Math.atan2(random.nextInt(-9, 10), random.nextInt(-9, 10)));
            default -> random.nextDouble(-400, 400);
        };
    }

    /** Draws with any ink, in any clip, over stripes. */
    private void assertDots(String shape, Widget drawing, BiPredicate<Integer, Integer> isInked) {
        Ink ink = Ink.values()[random.nextInt(Ink.values().length)];
        int left = random.nextInt(10);
        int top = random.nextInt(20);
        int bottom = HEIGHT - random.nextInt(20);
        int down = random.nextInt(-5, 5);
        Framebuffer actual = new Framebuffer(WIDTH, HEIGHT);
        for (int x = 0; x < WIDTH; x += 2) {
            Canvas.on(actual).line(x, 0, x, HEIGHT);
        }
        Framebuffer expected = actual.copy();
        for (int x = left; x < WIDTH; x++) {
            for (int y = top; y < bottom; y++) {
                if (isInked.test(x, y - down)) {
                    boolean driven = ink == Ink.SET || (ink == Ink.INVERT && !expected.get(x, y));
                    expected.setStrip(x, y, 1, driven ? 1 : 0);
                }
            }
        }
        Canvas.on(actual)
                .with(ink)
                .clip(left, top, WIDTH, bottom - top)
                .shift(0, down)
                .draw(drawing);
        assertThat(actual).as(shape).isEqualTo(expected);
    }

    private static boolean covers(long right, long up, double start, double sweep) {
        double from = (start % 360 + Math.min(0, sweep) % 360) % 360;
        double degrees = Math.toDegrees(Math.atan2((double) right, (double) up));
        boolean isCentre = right == 0 && up == 0;
        return sweep != 0 && (isCentre || (degrees - from + 720 + SLACK) % 360 <= Math.abs(sweep) + 2 * SLACK);
    }

    private record ReleasedBox(long left, long top, long width, long height, long radius) {
        boolean fills(long x, long y) {
            return fromEnd(y) >= inset(x);
        }

        boolean outlines(long x, long y) {
            return fills(x, y) && fromEnd(y) < Math.max(inset(x) + 1, Math.max(inset(x - 1), inset(x + 1)));
        }

        private long fromEnd(long y) {
            return Math.min(y - top, top + height - 1 - y);
        }

        private long inset(long x) {
            long fromSide = Math.min(x - left, left + width - 1 - x);
            if (fromSide < 0 || fromSide >= radius) {
                return fromSide < 0 ? height : 0;
            }
            long square = radius * radius + radius - 1 - (radius - fromSide) * (radius - fromSide);
            long root = (long) Math.sqrt((double) square) + 1;
            while (root * root > square) {
                root--;
            }
            return radius - root;
        }
    }
}
