package org.lcm4j.sim;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.lcm4j.api.Framebuffer;

class DotAssertionsTest {
    @Test
    void theMessageMarksEachDotThatDiffers() {
        Framebuffer expected = Framebuffer.parse("##..\n#...");
        DotAssertions.assertSameDots(expected, expected.copy());

        assertThatThrownBy(() -> DotAssertions.assertSameDots(expected, Framebuffer.parse("##..\n..#.")))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("in 2 of")
                .hasMessageEndingWith("\n##..\n-.+. < row 1\n");
        assertThatThrownBy(() -> DotAssertions.assertSameDots(expected, new Framebuffer(1, 1)))
                .hasMessageContaining("4x2");
    }
}
