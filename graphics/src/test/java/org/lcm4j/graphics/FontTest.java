package org.lcm4j.graphics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.lcm4j.graphics.Pictures.assertAlike;
import static org.lcm4j.graphics.Pictures.assertDraws;
import static org.lcm4j.graphics.Pictures.draw;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcm4j.api.Glyph;

class FontTest {
    static List<Font> textFaces() {
        return List.of(Font.small(), Font.large());
    }

    @ParameterizedTest
    @MethodSource("textFaces")
    void coversEuropeanAlphabetsAndCommonSymbols(Font font) {
        IntStream wanted = Stream.of(
                        IntStream.rangeClosed(' ', '~'),
                        IntStream.rangeClosed(0xa1, 0x17e).filter(c -> c != 0xad && c != 'ŉ'),
                        IntStream.rangeClosed('Ά', 'ώ').filter(Character::isLetter),
                        IntStream.rangeClosed('Ѐ', 'џ'),
                        IntStream.rangeClosed(0x5d0, 0x5ea),
                        "ȘșȚțẞҐґ€…–—‘’“”„•←↑→↓≤≥≠✓℃\ufffd".chars())
                .flatMapToInt(range -> range);
        assertThat(wanted.filter(c -> !font.has(c)).mapToObj(Character::toString))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("textFaces")
    void noTwoLettersOfOneAlphabetLookTheSame(Font font) {
        for (String small : List.of(
                "abcdefghijklmnopqrstuvwxyz0123456789àáâãäåąæçćčďèéêëęěìíîïłľĺñńňòóôõöőøœŕřśšşťùúûüůűýźżž",
                "אבגדהוזחטיךכלםמןנסעףפץצקרשת",
                "αβγδεζηθικλμνξοπρστυφχψωάέήίόύώϊϋ",
                "абвгдеёжзийклмнопрстуфхцчшщъыьэюяђєіїјљњћџґ")) {
            IntStream letters = (small + small.toUpperCase(Locale.ROOT)).chars().distinct();
            var byPicture = letters.mapToObj(Character::toString)
                    .collect(Collectors.groupingBy(letter -> draw(16, 16, canvas -> canvas.text(0, 0, letter, font))));
            assertThat(byPicture.values()).filteredOn(twins -> twins.size() > 1).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("textFaces")
    void eachStatusIconHasAPictureOfItsOwnWithOrWithoutTheEmojiSelector(Font font) {
        List<String> icons = List.of("🛜 📶 🔋 🪫 🔌 ⚡ 🔈 🔉 🔊 🔇 🔔 🔒 🔓 🌡 ☀ ☁ 💧 ⚠".split(" "));
        for (String icon : icons) {
            assertThat(font.has(icon.codePointAt(0))).as(icon).isTrue();
            assertAlike(
                    canvas -> canvas.text(0, 0, icon + "\ufe0f1", font), canvas -> canvas.text(0, 0, icon + "1", font));
        }
        assertThat(icons.stream().map(icon -> draw(16, 16, canvas -> canvas.text(0, 0, icon, font))))
                .doesNotHaveDuplicates();
    }

    @Test
    void everySmallCharacterIsACellThatMatchesWhatIsDrawn() {
        // Text never shows a soft hyphen.
        for (int codePoint :
                IntStream.of(Font.small().codePoints()).filter(c -> c != 0xad).toArray()) {
            Glyph drawn = Glyph.parse(draw(5, 8, canvas -> canvas.text(0, 0, Character.toString(codePoint)))
                    .toString());
            assertThat(Font.small().glyph(codePoint)).as("U+%04X", codePoint).contains(drawn);
        }
        assertThat(Font.large().glyph('W')).isEmpty();
        assertThat(Font.small().glyph(-1)).isEmpty();
    }

    @Test
    void digitsAreEquallyWideAndAClockFitsThePanel() {
        for (Font font : List.of(Font.large(), Font.digits())) {
            assertThat("123456789\u2007".chars().map(c -> font.width(Character.toString(c))))
                    .containsOnly(font.width("0"));
        }
        assertThat(Font.digits().width("12:34:56")).isLessThanOrEqualTo(128);
    }

    @ParameterizedTest
    @CsvSource({
        "ệ, e",
        "ἀ, α",
        "Ａ, A",
        "ﬁ, fi",
        "x\u0353, x",
        "😀, \ufffd",
        "👩🏽\u200d💻, \ufffd",
        "1\u20e3, 1",
        "ガ, ｶﾞ",
        "ぱ, ﾊﾟ"
    })
    void aMissingCharacterHasAStandIn(String missing, String standIn) {
        assertAlike(canvas -> canvas.text(0, 0, missing + "!"), canvas -> canvas.text(0, 0, standIn + "!"));
    }

    @Test
    void aFallbackStandsOnTheSameBaseline() {
        Font both = Font.large().or(Font.small());
        assertThat(List.of(both.height(), both.baseline(), Font.small().baseline()))
                .containsExactly(16, 13, 7);
        assertThat(both.codePoints()).isSorted().contains('A', 'ｱ');
        assertAlike(canvas -> canvas.text(0, 0, "ｱ", both), canvas -> canvas.text(0, 6, "ｱ"));
    }

    @Test
    void scalingMakesEachDotASquare() {
        assertDraws(canvas -> canvas.text(0, 0, "TT", Font.small().scaled(2)), """
                ##########..##########
                ##########..##########
                ....##..........##....
                """);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Font.small().scaled(65))
                .withMessageContaining("1 to 64");
    }

    @Test
    void aCanvasReportsOnlyWhatItDrawsAsABox() {
        StringBuilder missing = new StringBuilder();
        draw(
                128,
                16,
                canvas -> canvas.onMissing(missing::appendCodePoint)
                        .with(Ink.INVERT)
                        .text(0, 0, "aệ漢ガ\ufffd")
                        .region(0, 8, 60, 8)
                        .text("字", TextStyle.of(Font.small())));

        assertThat(missing).hasToString("漢字");
    }

    @Test
    void hebrewIsDrawnFromTheRightAndWrapsFromItsStart() {
        Widget expected = canvas ->
                canvas.text(0, 0, "ב").text(6, 0, "א").text(0, 8, "1 ").text(12, 8, "ג");

        assertAlike(canvas -> canvas.text(0, 0, "אב\nג 1"), expected);
        assertAlike(
                canvas -> canvas.region(0, 0, 17, 16)
                        .text("אב ג 1", TextStyle.of(Font.small()).wrap()),
                expected);
    }
}
