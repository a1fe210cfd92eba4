package org.lcm4j.splc780d.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SlotsTest {
    private final Slots slots = new Slots(8);

    @Test
    void amongEqualsTheFirstEightInReadingOrderWin() {
        frame("abcdefghij", "");

        assertThat(held()).isEqualTo("abcdefgh");
    }

    @Test
    void aGlyphInMoreCellsComesFirst() {
        frame("abcdefghijj", "");

        assertThat(held()).isEqualTo("abcdefgj");
    }

    @Test
    void aGlyphOnScreenKeepsItsSlotAgainstMoreCellsOfTheSameNeed() {
        frame("abcdefgh", "");
        frame("zzzzhgfedcba", "");

        assertThat(held()).isEqualTo("abcdefgh");
    }

    @Test
    void aGreaterNeedTakesOneSlotAndLeavesTheOthersInPlace() {
        frame("abcdefgh", "");
        frame("aabbccdeeffgghh", "Z");

        assertThat(held()).isEqualTo("abcZefgh");
    }

    @Test
    void theSlotUnusedForLongestIsReused() {
        frame("abcdefgh", "");
        frame("abcdegh", "");
        frame("az", "");

        assertThat(held()).isEqualTo("abcdezgh");
    }

    private void frame(String details, String meanings) {
        slots.startFrame();
        details.chars().forEach(glyph -> slots.request(glyph, Slots.Need.DETAIL));
        meanings.chars().forEach(glyph -> slots.request(glyph, Slots.Need.MEANING));
        slots.assign();
    }

    private String held() {
        return IntStream.range(0, Slots.COUNT)
                .mapToObj(slot -> Character.toString((int) slots.dots(slot)))
                .collect(Collectors.joining());
    }
}
