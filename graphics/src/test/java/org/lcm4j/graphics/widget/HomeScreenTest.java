package org.lcm4j.graphics.widget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lcm4j.graphics.Pictures.assertAlike;

import org.junit.jupiter.api.Test;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.TextScreen;
import org.lcm4j.graphics.Canvas;

class HomeScreenTest {
    private static final double[] RISING = {0, 1, 2, Double.NaN, 4, 5, 6, 7};

    private static HomeScreen thermostat() {
        return new HomeScreen().digits("21.5°C").graph(RISING).text("Heat", "22.0");
    }

    @Test
    void onFourRowsEachItemHasItsOwn() {
        assertThat(cells(thermostat(), 16, 4)).isEqualTo("""
                 ==█ ▀█  █==   \s
                 █▂▂ ▂█▂.▂▂█°C \s
                ▁▁▂▂▃▃  ▅▅▆▆▇▇██
                Heat        22.0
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
                Fan ████████       \s
                """);
    }

    @Test
    void onTwoRowsTheReadingIsOrdinaryText() {
        assertThat(cells(thermostat(), 15, 2)).isEqualTo("21.5°C ▁▂▃ ▅▆▇█\nHeat       22.0\n");
        assertThat(cells(new HomeScreen().digits("NaN°C").graph(), 7, 2)).isEqualTo(" --°C  \n       \n");
    }

    @Test
    void inDotsTheSameItemsAreTheGraphicWidgets() {
        assertAlike(
                new HomeScreen().digits("21.5°C").text("Heat", "22.0").bar("", 0.5)::drawOn,
                canvas -> canvas.draw(1, 0, 125, 48, LargeDigits.of("21.5°C"))
                        .text(1, 48, "Heat")
                        .text(103, 48, "22.0")
                        .bar(1, 56, 125, 7, 0.5));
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
                if (columns >= 9 && rows >= 6) {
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
