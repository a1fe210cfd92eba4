package org.lcm4j.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RgbTest {
    @ParameterizedTest
    @CsvSource({
        "#ff8000, 255, 128, 0",
        "FF8000, 255, 128, 0",
        "#f80, 255, 136, 0",
        "' Red ', 255, 0, 0",
        "CYAN, 0, 255, 255"
    })
    void readsNamesAndHex(String text, int red, int green, int blue) {
        assertThat(Rgb.parse(text)).isEqualTo(new Rgb(red, green, blue));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "#ff80", "reddish", "100", "#gg0000"})
    void refusesAnythingElseWithExamples(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> Rgb.parse(text)).withMessageContaining("#ff8000");
    }

    @Test
    void printsAsHex() {
        assertThat(new Rgb(0, 10, 255)).hasToString("#000aff");
    }
}
