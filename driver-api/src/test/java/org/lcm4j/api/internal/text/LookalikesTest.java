package org.lcm4j.api.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LookalikesTest {
    @ParameterizedTest
    @CsvSource({"\u0410,A", "\u0391,A", "\u03bc,\u00b5", "\u2126,\u03a9", "—,-", "Ｚ,Z", "\u0401,Ë", "Ж,Ж", "￡,£"})
    void homoglyphsShareARepresentative(char character, char representative) {
        assertThat(Lookalikes.sameShape(character)).isEqualTo(representative);
    }

    @ParameterizedTest
    @CsvSource({"ł,l", "Ł,L", "ß,ss", "Ж,Zh", "Р,R", "€,EUR", "…,...", "ệ,e", "ά,a", "½,1/2", "İ,I", "漢,''"})
    void standInsAreUnaccentedOrTransliterated(char character, String standIn) {
        assertThat(Lookalikes.plainer(character)).isEqualTo(standIn);
    }

    @Test
    void representativesRepresentThemselvesAndStandInsArePrintableAscii() {
        assertThat(IntStream.range(0, 0x20000)
                        .filter(c -> Lookalikes.sameShape(Lookalikes.sameShape(c)) != Lookalikes.sameShape(c)
                                || Lookalikes.plainer(c).chars().anyMatch(unit -> unit < ' ' || unit > '~')))
                .isEmpty();
    }
}
