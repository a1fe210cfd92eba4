package org.lcm4j.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.api.internal.text.PlainText;

/** Which cells text takes. Hebrew is written as A to Z here, so that an editor shows the order that is meant. */
class TextCellsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "👍🏽",
                "👨\u200d👩\u200d👧\u200d👦",
                "👩🏽\u200d💻",
                "❤\ufe0f\u200d🔥",
                "🏳\ufe0f\u200d🌈",
                "🇩🇪",
                "1\ufe0f\u20e3",
                "\u0915\u093e",
                "\u1112\u1161\u11ab",
                "q\u0323\u0307"
            })
    void aGraphemeTakesOneCell(String grapheme) {
        assertThat(TextScreen.width(grapheme + grapheme + "x")).isEqualTo(3);
        assertThat(new TextScreen(4, 1).line(0, grapheme + "x").codePointAt(1, 0))
                .isEqualTo('x');
    }

    @ParameterizedTest
    @CsvSource({"ガス パン, カﾞス ハﾟン", "がぱ, かﾞはﾟ", "ヴ, ウﾞ", "ｶﾞ, ｶﾞ", "ｶ\u3099, ｶﾞ"})
    void aVoicedKanaKeepsItsMarkInEitherNormalForm(String text, String cells) {
        for (Normalizer.Form form : List.of(Normalizer.Form.NFC, Normalizer.Form.NFD)) {
            assertThat(rows(new TextScreen(9, 1).flow(Normalizer.normalize(text, form))))
                    .containsExactly(cells);
        }
    }

    @Test
    void aKanaAndItsMarkWrapTogether() {
        assertThat(rows(new TextScreen(3, 2).flow("アイガ"))).containsExactly("アイ", "カﾞ");
    }

    @ParameterizedTest
    @CsvSource({"ABCD 12, 12 DCBA", "to ABC DE!, to ED CBA!", "AB (C) xy, xy (C) BA", "'  AB ', '  BA'", "A\u05b8B, BA"
    })
    void hebrewIsInVisualOrder(String logical, String seen) {
        assertThat(rows(new TextScreen(12, 1).line(0, hebrew(logical)))).containsExactly(hebrew(seen));
    }

    @Test
    void hebrewWrapsIsCutAndScrollsFromItsStart() {
        String text = hebrew("ABCDEF");

        assertThat(rows(new TextScreen(4, 2).flow(text))).containsExactly(hebrew("DCBA"), hebrew("FE"));
        assertThat(rows(new TextScreen(4, 1).line(0, text))).containsExactly("…" + hebrew("CBA"));
        assertThat(rows(new TextScreen(4, 1).marquee(0, 0, 4, text, 0))).containsExactly(hebrew("DCBA"));
        assertThat(rows(new TextScreen(4, 1).marquee(0, 0, 4, text, 1))).containsExactly(hebrew("EDCB"));
    }

    @Test
    void aCarriageReturnRewritesItsLineUnlessItIsTheOnlyLineEnd() {
        assertThat(PlainText.lines("10%\r50%\r100%\n")).containsExactly("100%");
        assertThat(PlainText.lines("a\r\n\rlonger\r\033[Kb\r\r\nc\r")).containsExactly("a", "b", "c");
        assertThat(PlainText.lines("10%\r50%\r")).containsExactly("10%", "50%");
    }

    @Test
    void aRunOfMarksIsBoundedBeforeItIsComposed() {
        assertThat(PlainText.lines("e" + "\u0301\u200b\u0323".repeat(40_000) + "x")
                        .get(0))
                .hasSizeLessThanOrEqualTo(32)
                .endsWith("x");
    }

    @Test
    void whatIsCalledSimpleIsLeftAloneByTheFullTreatment() {
        for (char unit = 0; unit < 0xffff; unit++) {
            String text = "a" + unit;
            if (PlainText.isSimple(text)) {
                assertThat(PlainText.cellLines(text + "\n")).containsExactly(text);
            }
        }
    }

    @Test
    void anyMixtureFillsCellsThatCanBeSentOneByOne() {
        int[] alphabet = "a1 (]\r\n\tאב\u05b8ガ\u3099ﾞ👍🏽\u200d🇩\ufe0f\u0301\u093e\ud800"
                .codePoints()
                .toArray();
        Random random = new Random(15);
        for (int round = 0; round < 3000; round++) {
            StringBuilder text = new StringBuilder();
            random.ints(14, 0, alphabet.length).forEach(i -> text.appendCodePoint(alphabet[i]));
            TextScreen screen = new TextScreen(1 + round % 6, 3).flow(text.toString());
            TextScreen sent = new TextScreen(screen.columns(), 3);
            for (int cell = 0; cell < screen.columns() * 3; cell++) {
                sent.text(cell / 3, cell % 3, Character.toString(screen.codePointAt(cell / 3, cell % 3)));
            }
            assertThat(sent).isEqualTo(screen);
        }
    }

    @ParameterizedTest
    @CsvSource({"'21,5', 11, '█▂▂ ▂█▂,▂▂█'", "1.5°C, 9, ▂█▂.▂▂█°C", "5 V, 5, ▂▂█ V", "NaN, 3, NaN"})
    void aUnitBesideLargeDigitsIsOrdinaryText(String reading, int width, String bottomRow) {
        assertThat(TextScreen.largeDigitsWidth(reading)).isEqualTo(width);
        assertThat(rows(new TextScreen(width, 2).largeDigits(0, 0, 2, reading)).get(1))
                .isEqualTo(bottomRow);
    }

    @Test
    void pastingCopiesCellsAsTheyAreAndClips() {
        TextScreen source = new TextScreen(3, 1).line(0, hebrew("AB")).bar(2, 0, 1, 1);
        TextScreen pasted = new TextScreen(3, 2).line(1, "xyz").paste(-1, 1, source);

        assertThat(rows(pasted)).containsExactly("", hebrew("A█z"));
        assertThat(pasted.glyphAt(1, 1)).isPresent();
    }

    private static String hebrew(String capitals) {
        StringBuilder text = new StringBuilder();
        capitals.chars().forEach(c -> text.append((char) (c >= 'A' && c <= 'Z' ? c - 'A' + 0x5d0 : c)));
        return text.toString();
    }

    private static List<String> rows(TextScreen screen) {
        return screen.toString().lines().map(String::stripTrailing).toList();
    }
}
