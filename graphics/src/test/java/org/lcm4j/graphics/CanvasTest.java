package org.lcm4j.graphics;

import static java.lang.Integer.MAX_VALUE;
import static java.lang.Integer.MIN_VALUE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.lcm4j.graphics.Pictures.assertAlike;
import static org.lcm4j.graphics.Pictures.assertDraws;
import static org.lcm4j.graphics.Pictures.draw;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lcm4j.api.Framebuffer;

class CanvasTest {
    @Test
    void linesHaveBothEndsAndOneDotPerStep() {
        assertDraws(canvas -> canvas.line(0, 0, 6, 2).line(8, 3, 7, 0).line(0, 3, 0, 3), """
                ##.....#.
                ..###..#.
                .....##.#
                #.......#
                """);
    }

    @Test
    void rectangles() {
        assertDraws(
                canvas -> canvas.rectangle(0, 0, 4, 5)
                        .roundedRectangle(5, 0, 7, 5, 2)
                        .fillRoundedRectangle(13, 0, 6, 5, 99)
                        .fillRectangle(20, 1, 2, 3)
                        .rectangle(23, 1, 1, 3)
                        .rectangle(24, 0, 0, 5),
                """
                ####..#####...####.......
                #..#.#.....#.######.##.#.
                #..#.#.....#.######.##.#.
                #..#.#.....#.######.##.#.
                ####..#####...####.......
                """);
    }

    @Test
    void circlesAndArcs() {
        assertDraws(
                canvas -> canvas.circle(3, 3, 3)
                        .fillCircle(11, 3, 3)
                        .arc(19, 3, 3, 0, 180)
                        .fillArc(27, 3, 3, 0, -90),
                """
                ..###.....###......##.....##
                .#...#...#####.......#...###
                #.....#.#######.......#.####
                #.....#.#######.......#.####
                #.....#.#######.......#.....
                .#...#...#####.......#......
                ..###.....###......##.......
                """);
    }

    @Test
    void polygons() {
        assertDraws(
                canvas -> canvas.polyline(0, 3, 3, 0, 6, 3)
                        .polygon(8, 3, 11, 0, 14, 3)
                        .fillPolygon(16, 0, 19, 2, 22, 0, 22, 3, 16, 3),
                """
                ...#.......#....#.....#
                ..#.#.....#.#...###.###
                .#...#...#...#..#######
                #.....#.#######.#######
                """);
    }

    @Test
    void barsShowTheirLevelHoweverThin() {
        assertDraws(
                canvas -> canvas.bar(0, 0, 8, 5, 0.5)
                        .bar(9, 0, 6, 3, 7)
                        .bar(9, 4, 6, 1, 0.5)
                        .verticalBar(16, 0, 3, 5, 0.33),
                """
                ########.######.###
                #......#.######.#.#
                #.##...#.######.#.#
                #......#........###
                ########.###....###
                """);
    }

    @Test
    void viewsShiftAndClip() {
        assertDraws(
                canvas -> {
                    canvas.region(1, 1, 3, 2).region(1, -5, 99, 99).fill();
                    canvas.clip(5, 0, 3, 4).fill().region(6, 1, 9, 2).clear();
                    canvas.shift(9, 3)
                            .dot(0, 0)
                            .dot(-9, -3)
                            .region(-2, -3, 2, 1)
                            .invert();
                },
                """
                #....##.#.
                ..##.#....
                ..##.#....
                .....###.#
                """);
    }

    @Test
    void aFrameCanBeDrawnOnItself() {
        Framebuffer frame = Framebuffer.parse("#....");
        Canvas.on(frame).bitmap(1, 0, frame);
        assertThat(frame).hasToString("##...\n");
    }

    @Test
    void shapesAsLargeAsIntsAllowAreExact() {
        assertAlike(
                canvas -> canvas.line(MIN_VALUE, MIN_VALUE, MAX_VALUE, MAX_VALUE), canvas -> canvas.line(0, 0, 63, 63));
        assertAlike(canvas -> canvas.circle(64, MAX_VALUE, MAX_VALUE - 5), canvas -> canvas.line(0, 5, 127, 5));
        assertAlike(canvas -> canvas.fillArc(0, 0, MAX_VALUE, 90, 90), Canvas::fill);
        assertAlike(
                canvas -> canvas.fillPolygon(MIN_VALUE, MIN_VALUE, MAX_VALUE, MAX_VALUE, MIN_VALUE, MAX_VALUE),
                canvas -> canvas.fillPolygon(0, 0, 63, 63, 0, 63));
        assertAlike(
                canvas -> canvas.rectangle(5, 5, MAX_VALUE, MAX_VALUE).text(MAX_VALUE, 0, "wraps round"),
                canvas -> canvas.polyline(5, 63, 5, 5, 127, 5));
    }

    @Property(seed = "1", tries = 300)
    void aLineFromFarAwayPassesWithinHalfADotOfTheTrueOne(@ForAll long seed) {
        Random random = new Random(seed);
        int x = MAX_VALUE - random.nextInt(1 << 20) - 64;
        int y = random.nextInt(1 - x, x - 1);
        Framebuffer frame = draw(16, 40, canvas -> canvas.line(x, y + 20, -x, 20 - y));
        for (int column = 0; column < 16; column++) {
            assertThat(Long.bitCount(frame.strip(column, 0))).isOne();
            int row = Long.numberOfTrailingZeros(frame.strip(column, 0));
            assertThat(row - 20.0).isCloseTo((double) y * column / x, within(0.500001));
        }
    }

    @Property(seed = "2", tries = 500)
    void eachInkTouchesTheSameDotsOnce(@ForAll long seed) {
        Widget shape = anyShape(seed);
        Framebuffer set = draw(40, 80, shape);
        assertThat(draw(40, 80, canvas -> canvas.with(Ink.INVERT).draw(shape))).isEqualTo(set);
        assertThat(draw(
                        40,
                        80,
                        canvas -> canvas.fill().with(Ink.CLEAR).draw(shape).invert()))
                .isEqualTo(set);
    }

    @Property(seed = "3", tries = 500)
    void clippingChangesNoDotThatItKeeps(@ForAll long seed) {
        Widget shape = anyShape(seed);
        Framebuffer whole = draw(200, 200, canvas -> canvas.shift(70, 50).draw(shape));
        assertThat(draw(40, 80, canvas -> canvas.clip(3, 9, 30, 66).draw(shape)))
                .isEqualTo(draw(40, 80, canvas -> canvas.clip(3, 9, 30, 66).bitmap(-70, -50, whole)));
    }

    @Test
    void senselessArgumentsAreRefused() {
        Canvas canvas = Canvas.on(new Framebuffer(8, 8));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> canvas.rectangle(0, 0, -1, 2))
                .withMessage("a width must be 0 or more, not -1");
        assertThatIllegalArgumentException().isThrownBy(() -> canvas.circle(0, 0, -1));
        assertThatIllegalArgumentException().isThrownBy(() -> canvas.polygon(0, 0, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> canvas.arc(0, 0, 8, 0, Double.NaN));
    }

    private static Widget anyShape(long seed) {
        Random random = new Random(seed);
        int[] xy = random.ints(10, -30, 90).toArray();
        int size = random.nextInt(70);
        List<Widget> shapes = List.of(
                canvas -> canvas.line(xy[0], xy[1], xy[2], xy[3]),
                canvas -> canvas.polyline(xy),
                canvas -> canvas.polygon(xy),
                canvas -> canvas.fillPolygon(xy),
                canvas -> canvas.circle(xy[0], xy[1], size),
                canvas -> canvas.arc(xy[0], xy[1], size, xy[2] * 9, xy[3] * 4),
                canvas -> canvas.fillArc(xy[0], xy[1], size, xy[2] * 9, xy[3] * 4),
                canvas -> canvas.roundedRectangle(xy[0], xy[1], size, xy[2] + 30, size % 9),
                canvas -> canvas.bar(xy[0], xy[1], size, size % 7, 0.6),
                canvas -> canvas.text(xy[0], xy[1], "Жg\n7", Font.large().scaled(1 + size % 6)),
                TextStyle.of(Font.large()).wrap().lineGap(-12).layout("lines that overlap", 40, 80));
        return shapes.get(random.nextInt(shapes.size()));
    }

    @Test
    void aBarOfAMissingReadingIsEmpty() {
        Pictures.assertAlike(
                canvas -> canvas.bar(0, 0, 20, 8, Double.NaN).verticalBar(30, 0, 8, 20, Double.NaN),
                canvas -> canvas.rectangle(0, 0, 20, 8).rectangle(30, 0, 8, 20));
    }
}
