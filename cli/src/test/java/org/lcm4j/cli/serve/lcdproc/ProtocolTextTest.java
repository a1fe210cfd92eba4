package org.lcm4j.cli.serve.lcdproc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProtocolTextTest {
    @Test
    void quotesAndBracesKeepSpaces() throws CommandRefused {
        assertThat(ProtocolText.split("a  \"b c\"\t{d \"e} \"\" {}")).containsExactly("a", "b c", "d \"e", "", "");
    }

    @Test
    void aClosingQuoteEndsItsWordButAnOpeningOneStartsNone() throws CommandRefused {
        assertThat(ProtocolText.split("a\"b c\"d")).containsExactly("ab c", "d");
    }

    @Test
    void aBackslashEscapesInsideQuotesAndOutside() throws CommandRefused {
        assertThat(ProtocolText.split("a\\ b \"c\\\"d\\n\" {e\\}\\\\}")).containsExactly("a b", "c\"d\n", "e}\\");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a \"b", "a {b", "a b\\"})
    void anUnfinishedWordIsRefused(String line) {
        assertThatThrownBy(() -> ProtocolText.split(line)).hasMessage("Could not parse command");
    }

    @ParameterizedTest
    @CsvSource({"12,12", "12px,12", "-3,-3", "+4,4", "x,0", "'',0", "99999999999999999999,100000000"})
    void aNumberIsWhatTheWordStartsWith(String word, int number) {
        assertThat(ProtocolText.number(word)).isEqualTo(number);
    }
}
