package org.lcm4j.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class FramebufferTest {
    @Test
    void printsThePictureThatItParsed() {
        String picture = """
                #..
                .##
                """;
        Framebuffer frame = Framebuffer.parse(picture);
        assertThat(List.of(frame.get(0, 0), frame.get(1, 0), frame.get(2, 1))).containsExactly(true, false, true);
        assertThat(frame).hasToString(picture);
    }

    @Test
    void refusesARaggedPictureAndDotsOutside() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Framebuffer.parse("##\n#"))
                .withMessageContaining("row 2");
        assertThatThrownBy(() -> new Framebuffer(4, 4).set(0, 4)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Property(seed = "7")
    void aStripIsTheDotsBelowItsStart(@ForAll @IntRange(max = 149) int top, @ForAll long mask, @ForAll long dots) {
        Framebuffer frame = new Framebuffer(2, 150);
        frame.setStrip(1, top, mask, dots);
        long expected = 0;
        for (int y = 0; y < 150; y++) {
            boolean driven = y >= top && y < top + 64 && ((mask & dots) >>> (y - top) & 1) == 1;
            assertThat(frame.get(1, y)).isEqualTo(driven);
            assertThat(frame.get(0, y)).isFalse();
            expected |= driven ? 1L << (y - top) : 0;
        }
        assertThat(frame.strip(1, top)).isEqualTo(expected);
    }
}
