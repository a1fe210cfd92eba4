package org.lcm4j.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextScreenTest {
    private static final Glyph DOT = Glyph.of(0, 0, 0, 4, 0, 0, 0, 0);

    private final TextScreen screen = new TextScreen(6, 3);

    @Test
    void textCoversOnlyItsOwnCellsAndContinuesInTheSameColumn() {
        screen.line(0, "######").text(2, 0, "ab\r\ncd");

        assertThat(rows()).containsExactly("##ab##", "  cd  ", "      ");
        assertThat(screen.wasCut()).isFalse();
    }

    @Test
    void aLineReplacesItsRowAndNeverSpills() {
        screen.line(0, "abcdefgh").line(1, "abcdef").line(1, "x");

        assertThat(rows()).containsExactly("abcde…", "x     ", "      ");
        assertThat(screen.wasCut()).isTrue();
        assertThat(screen.clear().wasCut()).isFalse();
    }

    @Test
    void flowWrapsIntoSpareRowsOnly() {
        assertThat(rows(screen.flow("abcdefgh\nxy\n\n"))).containsExactly("abcdef", "gh    ", "xy    ");
        assertThat(screen.wasCut()).isFalse();

        assertThat(rows(screen.flow("abcdefgh\nxy\nz"))).containsExactly("abcde…", "xy    ", "z     ");
        assertThat(screen.wasCut()).isTrue();
    }

    @Test
    void aCharacterTakesOneCellHoweverItIsEncoded() {
        screen.line(0, "e\u0301\u0430\u0301🔔!");

        assertThat(rows().get(0)).isEqualTo("é\u0430🔔!  ");
    }

    @Test
    void controlCharactersAndColourCodesNeverReachACell() {
        screen.line(0, "\u0000\u0001\u001b[31ma\u001b[0m\u0007b");

        assertThat(rows().get(0)).isEqualTo("ab    ");
    }

    @ParameterizedTest
    @ValueSource(ints = {Integer.MIN_VALUE, -1000, 1000, Integer.MAX_VALUE})
    void whatIsFarOutsideIsClipped(int far) {
        screen.text(far, 0, "ab\ncd").text(0, far, "ab\ncd").line(far, "ab").glyph(far, far, DOT);
        screen.bar(far, 0, 5, 1).verticalBar(0, far, 5, 1).largeDigits(far, far, 4, "88");
        screen.marquee(far, 0, 5, "a long text", far).cursor(far, 0, Cursor.BLINK);

        assertThat(screen).isEqualTo(new TextScreen(6, 3));
    }

    @ParameterizedTest
    @CsvSource({"0, '|abcd|'", "1, '|bcde|'", "4, '|e   |'", "6, '|  ab|'", "8, '|abcd|'", "-1, '| abc|'"})
    void aMarqueeGoesRoundWithAGap(long step, String row) {
        screen.line(0, "||||||").marquee(1, 0, 4, "abcde", step);

        assertThat(rows().get(0)).isEqualTo(row);
    }

    @Test
    void theMarkOfACutFollowsTheLastLetter() {
        assertThat(rows(screen.line(0, "abcd efg"))).startsWith("abcd… ");
    }

    @Test
    void aMarqueeThatFitsStandsStill() {
        screen.line(0, "||||||").marquee(1, 0, 4, "ab", 3);

        assertThat(rows().get(0)).isEqualTo("|ab  |");
    }

    @Test
    void aBarGrowsOneColumnOfDotsAtATime() {
        for (int dots = 0; dots <= 30; dots++) {
            screen.bar(0, 0, 6, dots / 30.0);
            for (int x = 0; x < 30; x++) {
                assertThat(dot(x, 3)).as("dot %d of %d", x, dots).isEqualTo(x < dots);
            }
        }
    }

    @Test
    void aVerticalBarGrowsOneRowOfDotsAtATime() {
        for (int dots = 0; dots <= 24; dots++) {
            screen.verticalBar(0, 2, 3, dots / 24.0);
            for (int y = 0; y < 24; y++) {
                assertThat(dot(2, 23 - y)).as("dot %d of %d", y, dots).isEqualTo(y < dots);
            }
        }
    }

    @Test
    void aFractionIsHeldToItsRangeAndAMissingOneIsAGap() {
        screen.bar(0, 0, 6, Double.POSITIVE_INFINITY).bar(0, 1, 6, -1);

        assertThat(rows()).containsExactly("██████", "      ", "      ");
        screen.verticalBar(1, 2, 3, Double.NaN).bar(4, 0, 2, Double.NaN);
        assertThat(rows()).containsExactly("█ ██  ", "      ", "      ");
    }

    @ParameterizedTest
    @CsvSource({"2, 6", "4, 9"})
    void largeDigitsAreAllDifferentAndShareAFewGlyphs(int height, int glyphsWithFullBlock) {
        Set<TextScreen> faces = new HashSet<>();
        Set<Glyph> glyphs = new HashSet<>();
        for (String character : "0123456789-:. ".split("")) {
            TextScreen face = new TextScreen(3, height).largeDigits(0, 0, height, character);
            faces.add(face);
            for (int cell = 0; cell < 3 * height; cell++) {
                face.glyphAt(cell % 3, cell / 3).ifPresent(glyphs::add);
            }
        }

        assertThat(faces).hasSize(14);
        assertThat(glyphs).hasSize(glyphsWithFullBlock);
    }

    @Test
    void aLargeClockFitsSixteenColumns() {
        assertThat(TextScreen.largeDigitsWidth("23:59")).isEqualTo(15);
        assertThat(new TextScreen(15, 2).largeDigits(0, 0, 2, "23:59").wasCut()).isFalse();
        assertThat(new TextScreen(14, 2).largeDigits(0, 0, 2, "23:59").wasCut()).isTrue();
    }

    @Test
    void largeDigitsRefuseOtherHeightsBeforeDrawing() {
        assertThatIllegalArgumentException().isThrownBy(() -> screen.largeDigits(0, 0, 3, "1"));
        assertThat(screen).isEqualTo(new TextScreen(6, 3));
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 0, '\t', '\n', 0x1b, 0x301, 0x202e, 0x2028, 0xd800, 0x110000})
    void aFallbackMustBePrintable(int fallback) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> screen.glyph(0, 0, DOT, fallback))
                .withMessageContaining("printable");
    }

    @Test
    void aCopyIsEqualAndIndependent() {
        screen.line(0, "ab").glyph(1, 1, DOT, '.').cursor(2, 2, Cursor.UNDERLINE);
        TextScreen copy = screen.copy();

        assertThat(copy).isEqualTo(screen).hasSameHashCodeAs(screen);
        assertThat(copy.text(1, 1, ".")).isNotEqualTo(screen);
        assertThat(screen.copy().hideCursor()).isNotEqualTo(screen);
        assertThatIllegalArgumentException().isThrownBy(() -> screen.copyFrom(new TextScreen(3, 6)));
    }

    private boolean dot(int x, int y) {
        return screen.glyphAt(x / 5, y / 8)
                .map(glyph -> glyph.get(x % 5, y % 8))
                .orElse(false);
    }

    private List<String> rows() {
        return rows(screen);
    }

    private static List<String> rows(TextScreen screen) {
        return screen.toString().lines().toList();
    }
}
