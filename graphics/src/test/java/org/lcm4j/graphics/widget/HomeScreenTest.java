package org.lcm4j.graphics.widget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lcm4j.graphics.Pictures.assertAlike;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.TextScreen;
import org.lcm4j.graphics.Align;
import org.lcm4j.graphics.Canvas;
import org.lcm4j.graphics.Font;
import org.lcm4j.graphics.Widget;

class HomeScreenTest {
    private static final double[] RISING = {0, 1, 2, Double.NaN, 4, 5, 6, 7};

    private static HomeScreen thermostat() {
        return new HomeScreen().digits("21.5°C").graph(RISING).text("Heat", "22.0");
    }

    @Test
    void onFourRowsEachItemHasItsOwn() {
        assertThat(cells(thermostat(), 21, 4)).isEqualTo("""
                    ==█ ▀█  █==     \s
                    █▂▂ ▂█▂.▂▂█°C   \s
                ▁▁▂▂▃▃  ▅▅▆▆▇▇██ 0..7
                Heat             22.0
                """);
    }

    @Test
    void withARowMoreTheGraphMovesBesideTheDigits() {
        HomeScreen home =
                new HomeScreen().digits("21.5°C").graph(0, 1).text("Heat").bar("Fan", 0.5);

        assertThat(cells(home, 20, 4)).isEqualTo("""
                ==█ ▀█  █==      ███
                █▂▂ ▂█▂.▂▂█°C ▁▁▁███
                Heat               \s
                Fan ██████······ 50%
                """);
    }

    @Test
    void onTwoRowsTheReadingIsOrdinaryText() {
        assertThat(cells(thermostat(), 20, 2)).isEqualTo("21.5°C ▁▂▃ ▅▆▇█ 0..7\nHeat            22.0\n");
        assertThat(cells(new HomeScreen().digits("NaN°C").graph(), 7, 2)).isEqualTo(" --°C  \n       \n");
    }

    @Test
    void inDotsTheSameItemsAreTheGraphicWidgets() {
        assertAlike(
                new HomeScreen().digits("21.5°C").text("Heat", "22.0").bar("", 0.5, "")::drawOn,
                canvas -> canvas.draw(1, 0, 125, 44, LargeDigits.of("21.5°C"))
                        .text(1, 45, "Heat")
                        .text(103, 45, "22.0")
                        .bar(1, 55, 125, 7, 0.5));
    }

    @Test
    void barsStartAndEndTogetherAndShowTheirTrackAndValue() {
        HomeScreen home = new HomeScreen()
                .bar("Oil", 0)
                .bar("Water", 1)
                .bar("Gas", Double.NaN)
                .bar("", 0.5, "5 l");

        assertThat(cells(home, 19, 4)).isEqualTo("""
                Oil   ········   0%
                Water ████████ 100%
                Gas   ········   --
                      ████····  5 l
                """);
    }

    @Test
    void aTallGraphHasItsEndsAboveEachOther() {
        assertThat(cells(new HomeScreen().graph(new double[] {-5, 40}, -5, 40), 9, 2))
                .isEqualTo("   ███ 40\n▁▁▁███ -5\n");
    }

    @Test
    void aFewRowsFillTheGlassInTheLargeFont() {
        assertAlike(
                new HomeScreen().text("Door").text("Flow", "48")::drawOn,
                canvas -> canvas.text(1, 8, "Door", Font.large())
                        .text(1, 40, "Flow", Font.large())
                        .text(126 - Font.large().width("48"), 40, "48", Font.large()));
    }

    @Test
    void aLongRowScrollsAfterASecondAndAShortOneIsAligned() {
        HomeScreen home = new HomeScreen().scroll("abcdefghij", "").scroll("ab", Align.RIGHT);

        assertThat(cells(home.shownFor(Duration.ofSeconds(1)), 5, 2)).isEqualTo("abcde\n   ab\n");
        assertThat(cells(home.shownFor(Duration.ofMillis(1750)), 5, 2)).isEqualTo("cdefg\n   ab\n");
        assertThat(home.isScrolling()).isTrue();
        cells(home, 10, 2);
        assertThat(home.isScrolling()).isFalse();
    }

    @Test
    void aTitleGoesBeforeAnyOtherRow() {
        HomeScreen home = new HomeScreen().title("Top", "").text("one").text("two");
        TextScreen screen = new TextScreen(5, 2);

        assertThat(cells(home, 5, 3)).isEqualTo(" Top \none  \ntwo  \n");
        assertThat(home.writeOn(screen)).isFalse();
        assertThat(screen).hasToString("one  \ntwo  \n");
    }

    @Test
    void aWidgetStandsOnTheSideOfItsCallAndIsLeftOutInCells() {
        Widget square = Canvas::fill;

        assertAlike(new HomeScreen().beside(square).text("")::drawOn, canvas -> canvas.fillRectangle(0, 0, 64, 64));
        assertAlike(new HomeScreen().text("").beside(square)::drawOn, canvas -> canvas.fillRectangle(64, 0, 64, 64));
        assertAlike(new HomeScreen().qr("hi")::drawOn, QrCode.of("hi"));
        assertThat(cells(new HomeScreen().qr("hi").text("a"), 2, 1)).isEqualTo("a \n");
        assertThat(new HomeScreen().qr("x".repeat(400)).drawOn(Canvas.on(new Framebuffer(128, 64))))
                .isFalse();
    }

    @Test
    void itTellsWhenSomethingIsCutOrLeftOut() {
        assertThat(thermostat().bar("Fan", 1).writeOn(new TextScreen(16, 2))).isFalse();
        assertThat(new HomeScreen().text("too long", "here").writeOn(new TextScreen(8, 2)))
                .isFalse();
        assertThat(thermostat().drawOn(Canvas.on(new Framebuffer(128, 64)))).isTrue();
        assertThat(thermostat().drawOn(Canvas.on(new Framebuffer(128, 8)))).isFalse();
    }

    @Test
    void anySizeIsDrawnAndMoreRoomNeverLosesAnItem() {
        HomeScreen home = thermostat().bar("Fan", Double.NaN).digits("7").graph(1, 1);
        for (int columns = 1; columns <= 24; columns++) {
            for (int rows = 1; rows <= 12; rows++) {
                boolean inCells = home.writeOn(new TextScreen(columns, rows));
                boolean inDots = home.drawOn(Canvas.on(new Framebuffer(columns * 6 - 1, rows * 8)));
                if (columns >= 12 && rows >= 6) {
                    assertThat(inCells && inDots).as("%dx%d", columns, rows).isTrue();
                }
            }
        }
    }

    private static String cells(HomeScreen home, int columns, int rows) {
        TextScreen screen = new TextScreen(columns, rows);
        assertThat(home.writeOn(screen)).isTrue();
        return screen.toString();
    }
}
