package org.lcm4j.graphics.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.lcm4j.graphics.image.Samples.BLACK;
import static org.lcm4j.graphics.image.Samples.CLEAR;
import static org.lcm4j.graphics.image.Samples.FLAG;
import static org.lcm4j.graphics.image.Samples.WHITE;
import static org.lcm4j.graphics.image.Samples.dots;
import static org.lcm4j.graphics.image.Samples.encode;
import static org.lcm4j.graphics.image.Samples.grey;
import static org.lcm4j.graphics.image.Samples.image;
import static org.lcm4j.graphics.image.Samples.picture;
import static org.lcm4j.graphics.image.Samples.positive;
import static org.lcm4j.graphics.image.Samples.share;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Polarity;
import org.lcm4j.api.module.DotPitch;
import org.lcm4j.graphics.Canvas;

class RenderingTest {
    private static final int YELLOW = 0xffffff00;
    private static final int BLUE = 0xff0030c0;
    private static final Rendering NEGATIVE = Rendering.of(10, 5, Polarity.NEGATIVE);
    private static final Picture DARK_TO_LIGHT = picture(256, 128, (x, y) -> grey(x));

    @Test
    void fitsFillsAndStretches() {
        Picture corner = picture(4, 4, (x, y) -> x == 0 || y == 1 ? BLACK : WHITE);
        assertThat(corner.render(positive(8, 4))).hasToString("""
                ..#.....
                ..####..
                ..#.....
                ..#.....
                """);
        assertThat(corner.render(positive(8, 4).withScaling(Scaling.FILL))).hasToString("""
                ########
                ########
                ##......
                ##......
                """);
        assertThat(corner.render(positive(8, 4).withScaling(Scaling.STRETCH))).hasToString("""
                ##......
                ########
                ##......
                ##......
                """);
        assertThat(corner.render(positive(8, 4).inverted())).hasToString("""
                ...###..
                ........
                ...###..
                ...###..
                """);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "65535, 1", "1, 65535", "1500, 1001"})
    void anyShapeFills(int width, int height) {
        Picture black = picture(width, height, (x, y) -> BLACK);
        assertThat(share(black.render(positive(128, 64).withScaling(Scaling.FILL)), 0, 128))
                .isOne();
        assertThat(share(black.render(positive(128, 64)), 0, 128)).isPositive();
    }

    @ParameterizedTest
    @ValueSource(ints = {YELLOW, BLUE, 0xffff0000, 0xff00ff00})
    void aColourLogoOfAnySizeFitsAndStaysCrisp(int colour) throws IOException {
        for (int paper : new int[] {WHITE, CLEAR}) {
            BufferedImage logo =
                    image(370, 185, BufferedImage.TYPE_INT_ARGB, (x, y) -> FLAG.get(x / 37, y / 37) ? colour : paper);
            assertThat(dots(encode(logo, "png"), 10, 5)).isEqualTo(FLAG);
        }
    }

    @Test
    void aPaleColourBesideADarkOneKeepsItsOutline() {
        Picture logo = picture(10, 6, (x, y) -> x < 2 ? BLUE : x >= 4 && x < 9 && y > 0 && y < 5 ? YELLOW : WHITE);
        assertThat(logo.render(positive(10, 6))).hasToString("""
                ##........
                ##..#####.
                ##..#...#.
                ##..#...#.
                ##..#####.
                ##........
                """);
    }

    @Test
    void aHairlineSurvivesShrinking() {
        Picture drawing = picture(80, 16, (x, y) -> x < 16 || x == 35 || x == 63 || x == 64 ? BLACK : WHITE);
        assertThat(drawing.render(positive(10, 2))).hasToString("##..#..#..\n##..#..#..\n");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 4, 5, 9, 10})
    void anOpaquePictureIsLightForLightHoweverMuchOfItIsDark(int tenthsLit) {
        Picture bar = picture(10, 5, (x, y) -> x < tenthsLit ? WHITE : BLACK);
        String lightDriven = ("#".repeat(tenthsLit) + ".".repeat(10 - tenthsLit) + "\n").repeat(5);
        String darkDriven = (".".repeat(tenthsLit) + "#".repeat(10 - tenthsLit) + "\n").repeat(5);

        assertThat(bar.render(NEGATIVE)).hasToString(lightDriven);
        assertThat(bar.render(NEGATIVE.inverted())).hasToString(darkDriven);
        assertThat(bar.render(positive(10, 5))).hasToString(darkDriven);
        assertThat(bar.render(positive(10, 5).inverted())).hasToString(lightDriven);
    }

    @ParameterizedTest
    @ValueSource(ints = {BLACK, WHITE})
    void aFigureOnTransparentIsDrivenOnAnyGlass(int colour) {
        Picture flag = picture(10, 5, (x, y) -> FLAG.get(x, y) ? colour : CLEAR);
        assertThat(flag.render(NEGATIVE)).isEqualTo(FLAG);
        assertThat(flag.render(positive(10, 5))).isEqualTo(FLAG);
    }

    @Test
    void aPhotographIsNeverANegative() {
        Framebuffer onPositive = DARK_TO_LIGHT.render(positive(64, 32));
        Framebuffer onNegative = DARK_TO_LIGHT.render(Rendering.of(Canvas.on(onPositive, Polarity.NEGATIVE)));
        assertThat(share(onPositive, 0, 32)).isCloseTo(0.75, within(0.02));
        assertThat(share(onNegative, 0, 32)).isCloseTo(0.25, within(0.02));
    }

    @Test
    void grainAndHatchingKeepTheirShade() {
        Random random = new Random(1);
        Picture grain = picture(64, 32, (x, y) -> grey(x % 2 * 60 + 130 + random.nextInt(64)));
        assertThat(share(grain.render(Rendering.of(64, 32, Polarity.NEGATIVE)), 0, 64))
                .isCloseTo(0.75, within(0.02));
        Picture hatching = picture(256, 128, (x, y) -> (x + y) % 4 == 0 ? BLACK : WHITE);
        assertThat(share(hatching.render(positive(64, 32)), 0, 64)).isCloseTo(0.25, within(0.02));
    }

    @Test
    void anEnlargedLogoGetsNoHalo() {
        int[] softEdges = {255, 255, 200, 0, 0, 60, 255, 255};
        assertThat(picture(8, 1, (x, y) -> grey(softEdges[x])).render(positive(16, 2)))
                .hasToString("......######....\n".repeat(2));
    }

    @Test
    void aWhiteLogoWithAColouredPartKeepsBoth() {
        Picture logo = picture(12, 7, (x, y) -> y < 2 || y > 4 ? CLEAR : x < 3 ? WHITE : x > 5 && x < 9 ? BLUE : CLEAR);
        assertThat(logo.render(positive(12, 7))).hasToString("""
                ............
                ............
                ###...###...
                ###...#.#...
                ###...###...
                ............
                ............
                """);
    }

    @Test
    void aSmallJpegLogoOnColouredPaperStaysCrisp() throws IOException {
        BufferedImage ring = image(64, 32, BufferedImage.TYPE_INT_RGB, (x, y) -> {
            double off = Math.abs(Math.hypot(x % 21 - 11, y - 16) - 6);
            return grey((int) Math.min(210, 60 + 70 * Math.max(0, off - 1)));
        });
        assertThat(share(dots(encode(ring, "jpeg"), 64, 32), 0, 2)).isZero();
    }

    @Test
    void aPhotographSavedWithFewColoursIsNoNegative() {
        Random random = new Random(1);
        Framebuffer dithered = DARK_TO_LIGHT.render(positive(64, 32));
        for (Picture saved : List.of(
                picture(64, 32, (x, y) -> dithered.get(x, y) ? BLACK : WHITE),
                picture(64, 32, (x, y) -> grey((x + random.nextInt(8)) / 18 * 85)))) {
            Framebuffer dots = saved.render(Rendering.of(64, 32, Polarity.NEGATIVE));
            assertThat(share(dots, 0, 32)).isLessThan(0.3);
            assertThat(share(dots, 32, 32)).isGreaterThan(0.7);
        }
    }

    @Test
    void aScreenFullOfSmallLettersIsLineArt() {
        Framebuffer text = new Framebuffer(128, 64);
        Canvas.on(text).text(0, 0, "Sixty zippers: 4,728 kW\n".repeat(8));
        Picture saved = picture(128, 64, (x, y) -> text.get(x, y) ? BLACK : CLEAR);
        assertThat(saved.render(Rendering.of(128, 64, Polarity.NEGATIVE))).isEqualTo(text);
    }

    @Test
    void theSubjectCanBeStated() {
        Picture flag = picture(10, 5, (x, y) -> FLAG.get(x, y) ? BLACK : CLEAR);
        assertThat(flag.render(NEGATIVE.withSubject(Subject.PHOTOGRAPH))).isEqualTo(new Framebuffer(10, 5));
        assertThat(DARK_TO_LIGHT.render(NEGATIVE.withSubject(Subject.LINE_ART))).hasToString(".....#####\n".repeat(5));
    }

    @ParameterizedTest
    @EnumSource(Dither.class)
    void transparentIsNeverDriven(Dither dither) {
        Picture half = picture(256, 64, (x, y) -> x < 128 ? grey(2 * x) : y % 2 * 0xffffff);
        for (Polarity polarity : Polarity.values()) {
            Framebuffer dots = half.render(Rendering.of(64, 16, polarity).withDither(dither));
            assertThat(share(dots, 0, 32)).isCloseTo(0.5, within(0.05));
            assertThat(share(dots, 32, 32)).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "FLOYD_STEINBERG, 191, 0.25",
        "ORDERED, 191, 0.25",
        "ATKINSON, 128, 0.5",
        "ATKINSON, 230, 0",
        "THRESHOLD, 127, 1",
        "THRESHOLD, 128, 0"
    })
    void aDitherKeepsItsPromise(Dither dither, int level, double driven) {
        Framebuffer dots =
                picture(64, 64, (x, y) -> grey(level)).render(positive(64, 64).withDither(dither));
        assertThat(share(dots, 0, 64)).isCloseTo(driven, within(0.01));
    }

    @Test
    void orderedMidGreyIsACheckerboard() {
        assertThat(picture(2, 1, (x, y) -> grey(128)).render(positive(4, 2).withDither(Dither.ORDERED)))
                .hasToString("#.#.\n.#.#\n");
    }

    @Test
    void refusesWrongSizes() {
        assertThatIllegalArgumentException().isThrownBy(() -> positive(0, 64)).withMessageContaining("width");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Picture.ofArgb(2, 2, new int[3]))
                .withMessageContaining("needs 4 colours");
    }

    @Test
    void aPhotographKeepsItsProportionsOnTallDots() {
        Picture square = picture(200, 200, (x, y) -> grey(x / 3));
        Rendering tall = positive(128, 64).withDotPitch(new DotPitch(0.3, 0.45, 0.03));

        // 64 dots of 0.45 mm are as long as 96 of 0.3 mm.
        Framebuffer fitted = square.render(tall.withDither(Dither.THRESHOLD));
        assertThat(fitted.toString().lines()).containsOnly(".".repeat(16) + "#".repeat(96) + ".".repeat(16));
        assertThat(DARK_TO_LIGHT.render(positive(256, 128).withDotPitch(new DotPitch(0.3, 0.45, 0.03))))
                .isEqualTo(DARK_TO_LIGHT.render(positive(256, 128)));
    }
}
