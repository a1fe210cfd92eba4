package org.lcm4j.graphics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lcm4j.graphics.Pictures.assertAlike;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextLayoutTest {
    private static final TextStyle PLAIN = TextStyle.of(Font.small());

    private static TextLayout inCells(TextStyle style, String text, int columns, int rows) {
        return style.layout(text, 6 * columns - 1, 8 * rows);
    }

    @ParameterizedTest
    @CsvSource({
        "one two three, one two|three",
        "'one      two', one|two",
        "unpronounceable, unprono|unceabl|e",
        "a well-known, a well-|known",
        "it was -5, it was|-5",
        "it is 5\u00a0V, it is|5\u00a0V",
        "'  indent', indent",
        "'  in dent', '  in|dent'",
        "a 日本語日本語。, a 日本語日本|語。",
        "日本語日本語日。, 日本語日本語|日。"
    })
    void wrapsWhereAReaderExpects(String text, String lines) {
        TextLayout layout = inCells(PLAIN.wrap(), text, 7, 4);
        assertThat(String.join("|", layout.lines())).isEqualTo(lines);
        assertThat(layout.isCut()).isFalse();
    }

    @Test
    void cutsAtAWholeCharacterAndSaysSo() {
        TextLayout layout = PLAIN.layout("abcdef\nab", 21, 16);
        assertThat(layout.lines()).containsExactly("abc", "ab");
        assertThat(layout.isCut()).isTrue();
        assertThat(List.of(layout.width(), layout.height())).containsExactly(17, 16);
    }

    @Test
    void anEllipsisMarksEachLoss() {
        TextStyle style = PLAIN.ellipsis();
        assertThat(inCells(style, "abcdef\nabcde\nab\nlost", 5, 3).lines()).containsExactly("abcd…", "abcde", "ab…");
        assertThat(inCells(style.wrap(), "one two three", 7, 1).lines()).containsExactly("one tw…");
    }

    @Test
    void aLineFlowsOnlyIntoLinesThatAreSpare() {
        TextStyle style = PLAIN.flow().ellipsis();
        assertThat(inCells(style, "one two three\nend\n\n", 5, 4).lines())
                .containsExactly("one t", "wo th", "ree", "end");
        assertThat(inCells(style, "one two three\nend", 5, 3).lines()).containsExactly("one t", "wo t…", "end");
    }

    @Test
    void blankSpaceThatDoesNotFitIsNoLoss() {
        assertThat(inCells(PLAIN, "abc     \n\n \n", 3, 1).isCut()).isFalse();
    }

    @Test
    void tooLowABoxShowsTheTopOfTheFirstLine() {
        TextLayout layout = PLAIN.layout("abc", 128, 5);
        assertThat(layout.isCut()).isTrue();
        assertAlike(layout, canvas -> canvas.clip(0, 0, 128, 5).text(0, 0, "abc"));
    }

    @Test
    void alignsEachLineAndTheBlock() {
        assertAlike(
                canvas -> canvas.text(
                        "abc\na",
                        PLAIN.align(Align.RIGHT).align(VerticalAlign.BOTTOM).lineGap(2)),
                canvas -> canvas.text(111, 46, "abc").text(123, 56, "a"));
        assertAlike(
                canvas -> canvas.text("abc", PLAIN.align(Align.CENTER).align(VerticalAlign.MIDDLE)),
                canvas -> canvas.text(55, 28, "abc"));
    }

    @Test
    void textFromATerminalOrAMacLooksLikeCleanText() {
        assertAlike(
                canvas -> canvas.text(0, 0, "\ufeff\033[1mZaz\u0307o\u0301łc\u0301\033[0m\1\r\na\tb"),
                canvas -> canvas.text(0, 0, "Zażółć").text(0, 8, "a").text(48, 8, "b"));
    }

    @Property(seed = "4", tries = 300)
    void wrappingLosesNothingAndFitsTheBox(@ForAll long seed, @ForAll @IntRange(min = 16, max = 90) int width) {
        StringBuilder text = new StringBuilder();
        new Random(seed)
                .ints(60, 0, 9)
                .forEach(i -> text.appendCodePoint("  -iWжé😀日".codePoints().toArray()[i]));
        TextLayout layout = TextStyle.of(Font.large()).wrap().layout(text.toString(), width, Integer.MAX_VALUE);
        assertThat(String.join("", layout.lines()).replace(" ", ""))
                .isEqualTo(text.toString().replace(" ", ""));
        assertThat(layout.width()).isLessThanOrEqualTo(width);
        assertThat(layout.isCut()).isFalse();
    }
}
