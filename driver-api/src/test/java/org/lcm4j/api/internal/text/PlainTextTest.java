package org.lcm4j.api.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainTextTest {
    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r", "\r\r\n", "\u0085", "\u2028", "\f"})
    void anyLineEndSplitsAndTheLastAddsNoLine(String end) {
        assertThat(PlainText.lines("a" + end + end + "b" + end)).containsExactly("a", "", "b");
    }

    @Test
    void noTextIsOneEmptyLine() {
        assertThat(PlainText.lines("")).containsExactly("");
    }

    @Test
    void tabsCountOnlyWhatIsSeen() {
        assertThat(PlainText.lines("\033[1me\u0301\033[0m\tx\ty")).containsExactly("é       x       y");
    }

    @Test
    void escapeSequencesVanishWhole() {
        assertThat(PlainText.lines("\033[38;5;196ma\033(B\033]0;title\007b\033]8;;link\033\\c\033]open\nd\033"))
                .containsExactly("abc", "d");
    }

    @Test
    void invisibleCharactersVanishAndLoneSurrogatesAreReplaced() {
        assertThat(PlainText.lines("\ufeffa\0\1\7\177\u200b\u202e\u00adb\ufe0f\ud800😀"))
                .containsExactly("ab\ufffd😀");
    }

    @Test
    void messagesShowControlsEscaped() {
        assertThat(PlainText.forTerminal("żó\n\033[2J\u202e.txt")).isEqualTo("żó\\n\\u001b[2J\\u202e.txt");
    }

    @Test
    void noControlSurvivesAndCleanLinesStayAsTheyAre() {
        String alphabet = "ae[];m0\\ \t\r\n\0\7\033\u009b\u0301\u200d\ud83d\ude00";
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            StringBuilder text = new StringBuilder();
            random.ints(12, 0, alphabet.length()).forEach(at -> text.append(alphabet.charAt(at)));
            for (String line : PlainText.lines(text.toString())) {
                assertThat(line).doesNotContainPattern("[\\p{Cc}\\p{Cf}\\p{Cs}]");
                assertThat(PlainText.lines(line)).isEqualTo(List.of(line));
            }
        }
    }
}
