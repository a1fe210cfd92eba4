package org.lcm4j.graphics.widget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lcm4j.graphics.Pictures.assertAlike;
import static org.lcm4j.graphics.Pictures.assertDraws;
import static org.lcm4j.graphics.Pictures.draw;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.Widget;

class WidgetsTest {
    private static final Font SMALL = Font.small();

    @Test
    void aGaugePointsToItsValueAndStopsAtTheEnds() {
        // 101 by 55 dots give a radius of 50 around (50, 50).
        Map.of(-3.0, List.of(20, 50), 0.25, List.of(30, 30), 0.5, List.of(50, 20), 9.0, List.of(80, 50))
                .forEach((value, dot) -> {
                    assertThat(draw(101, 55, Gauge.of(value)).get(dot.get(0), dot.get(1)))
                            .isTrue();
                    assertThat(draw(101, 55, Gauge.of(0.75)).get(dot.get(0), dot.get(1)))
                            .isFalse();
                });
        assertThat(draw(101, 55, Gauge.of(Double.NaN)).get(20, 50)).isFalse();
    }

    @Test
    void aSparklineSpansItsValuesAndLeavesGaps() {
        assertDraws(Sparkline.of(10, 30, 10, Double.NaN, 20), """
                ..#......
                .#.#....#
                #...#....
                """);
        assertDraws(Sparkline.of(7, 7), "...\n###\n...");
        assertDraws(Sparkline.of(), "...");
        assertDraws(Sparkline.of(-Double.MAX_VALUE, Double.MAX_VALUE), ".#\n#.");
        assertDraws(Sparkline.of(-9, 1, 9).range(0, 2), "..#\n.#.\n#..");
    }

    @Test
    void aMarqueeScrollsRoundOnlyIfItMust() {
        String text = "abcdefghijklmnopqrstuvwxyz";
        assertAlike(Marquee.of("fits\nhere", SMALL).at(9), canvas -> canvas.text(0, 28, "fits here"));
        // 155 dots of text and a gap of 16.
        Widget expected = canvas -> canvas.text(-100, 28, text).text(71, 28, text);
        assertAlike(Marquee.of(text, SMALL).at(100 + 171L * Integer.MAX_VALUE), expected);
        assertAlike(Marquee.of(text, SMALL).at(-71), expected);
    }

    @Test
    void aMenuScrollsNoFurtherThanItsSelectionNeeds() {
        Menu menu = new Menu(List.of("a", "b", "c", "d"), SMALL);
        Widget twoRows = canvas -> canvas.draw(0, 0, 24, 18, menu);
        menu.previous();
        assertThat(menu.selected()).isEqualTo(3);
        assertAlike(twoRows, lastTwoWithHighlightAt(9));
        menu.previous();
        assertAlike(twoRows, lastTwoWithHighlightAt(0));
        menu.select(3);
        menu.next();
        assertThat(menu.selected()).isZero();
    }

    private static Widget lastTwoWithHighlightAt(int top) {
        return canvas -> canvas.text(2, 1, "c")
                .text(2, 10, "d")
                .line(22, 0, 22, 8)
                .fillRectangle(21, 9, 3, 9)
                .region(0, top, 20, 9)
                .invert();
    }

    @Test
    void aConsoleShowsTheNewestWrappedLines() {
        Console console = new Console(SMALL);
        Widget threeRows = canvas -> canvas.draw(0, 0, 30, 24, console);
        IntStream.range(0, 1000).forEach(i -> console.println("old " + i));
        console.println("one two\nsix");
        assertAlike(threeRows, canvas -> canvas.text(0, 0, "one\ntwo\nsix"));
        console.clear();
        console.println("top");
        assertAlike(threeRows, canvas -> canvas.text(0, 0, "top"));
    }

    @Test
    void largeDigitsTakeTheLargestFaceThatFits() {
        Map.of(
                        "42",
                        Font.digits().scaled(2),
                        "21.5 °C",
                        Font.digits(),
                        "1234567890",
                        Font.large(),
                        "1".repeat(21),
                        SMALL)
                .forEach((text, font) -> assertAlike(
                        LargeDigits.of(text),
                        canvas -> canvas.text((128 - font.width(text)) / 2, (64 - font.height()) / 2, text, font)));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3, 20, Integer.MAX_VALUE})
    void everyWidgetStaysInARegionOfAnySize(int side) {
        Console console = new Console(SMALL);
        console.println("some text");
        for (Widget widget : List.of(
                console,
                Gauge.of(1),
                Sparkline.of(1, 2),
                LargeDigits.of("1"),
                Marquee.of("some text", SMALL),
                new Menu(List.of("a", "b"), SMALL))) {
            assertThat(draw(
                            40,
                            40,
                            canvas -> canvas.draw(5, 5, side, side, widget)
                                    .region(5, 5, side, side)
                                    .clear()))
                    .isEqualTo(new Framebuffer(40, 40));
        }
    }
}
