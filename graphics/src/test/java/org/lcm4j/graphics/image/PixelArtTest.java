package org.lcm4j.graphics.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lcm4j.graphics.image.Samples.BLACK;
import static org.lcm4j.graphics.image.Samples.WHITE;
import static org.lcm4j.graphics.image.Samples.dots;
import static org.lcm4j.graphics.image.Samples.latin1;
import static org.lcm4j.graphics.image.Samples.picture;
import static org.lcm4j.graphics.image.Samples.positive;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.graphics.Canvas;

/** Pictures that were made dot by dot, as files and as C source. */
class PixelArtTest {
    private static Framebuffer art(int width, int height) {
        Framebuffer art = new Framebuffer(width, height);
        Canvas.on(art)
                .text(1, 1, "Fig 7")
                .fillCircle(width / 2, height / 2, height / 3)
                .line(0, height - 1, width, 3);
        return art;
    }

    private static Picture saved(Framebuffer art) {
        return picture(art.width(), art.height(), (x, y) -> art.get(x, y) ? BLACK : WHITE);
    }

    private static Framebuffer centred(Framebuffer art, int zoom) {
        Framebuffer glass = new Framebuffer(128, 64);
        Canvas canvas = Canvas.on(glass).shift((128 - art.width() * zoom) / 2, (64 - art.height() * zoom) / 2);
        for (int i = 0; i < art.width() * art.height(); i++) {
            if (art.get(i % art.width(), i / art.width())) {
                canvas.fillRectangle(i % art.width() * zoom, i / art.width() * zoom, zoom, zoom);
            }
        }
        return glass;
    }

    @ParameterizedTest
    @CsvSource({"84, 48, 1", "122, 32, 1", "130, 66, 1", "132, 65, 1", "129, 20, 1", "40, 20, 3", "31, 31, 2"})
    void whatFitsOrNearlyGrowsOnlyByAWholeFactor(int width, int height, int zoom) {
        assertThat(saved(art(width, height)).render(positive(128, 64))).isEqualTo(centred(art(width, height), zoom));
    }

    @ParameterizedTest
    @CsvSource({"20, 10", "301, 45", "256, 129"})
    void unscaledIsDotForDotCentredAndClipped(int width, int height) {
        assertThat(saved(art(width, height)).render(positive(128, 64).unscaled()))
                .isEqualTo(centred(art(width, height), 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            high  | 45 | #define LOGO_WIDTH 45 #define LOGO_HEIGHT 24 const uint8_t PROGMEM logo_msb[] =
            high  | 48 | /* 'logo', 48x24px */ const unsigned char epd_bitmap_logo_msb [] PROGMEM =
            low   | 48 | #define logo_width 48 const uint8_t logo_xbm[] PROGMEM =
            low   | 45 | #define logo_width 45 #define logo_height 24 const char logo_bits[] U8X8_PROGMEM =
            pages | 48 | /* 'logo', 48x24px */ const unsigned char logo_pages [] PROGMEM =
            pages | 45 | #define logo_width 45 #define logo_height 24 const unsigned char logo_pages[135] =
            """)
    void aCArrayIsReadInTheOrderThatItWasWrittenIn(String order, int width, String declaration) throws IOException {
        Framebuffer art = art(width, 24);
        StringJoiner values = new StringJoiner(", ", declaration + " {", "};");
        boolean pages = order.equals("pages");
        for (int y = 0; y < 24; y += pages ? 8 : 1) {
            for (int x = 0; x < width; x += pages ? 1 : 8) {
                int value = pages ? (int) art.strip(x, y) & 0xff : 0;
                for (int i = 0; !pages && i < 8 && x + i < width; i++) {
                    value |= art.get(x + i, y) ? 1 << (order.equals("low") ? i : 7 - i) : 0;
                }
                values.add(y % 2 == 0 ? "0x" + Integer.toHexString(value) : "B" + Integer.toBinaryString(value));
            }
        }
        assertThat(dots(latin1(values.toString()), width, 24)).isEqualTo(art);
        byte[] fromAWebPage = values.toString().replace(' ', '\u00a0').getBytes(StandardCharsets.UTF_8);
        assertThat(dots(fromAWebPage, width, 24)).isEqualTo(art);
    }

    @Test
    void aFilmDoesNotShrinkWhenOneFrameHasFewTones() throws IOException {
        StringBuilder film = new StringBuilder("P2 5 4 255");
        for (int i = 0; i < 20; i++) {
            film.append(' ').append(6 * i);
        }
        film.append("\nP2 5 4 255").append(" 0".repeat(20));
        Frames frames = Frames.open(new ByteArrayInputStream(latin1(film.toString())));

        assertThat(Samples.all(frames, positive(8, 6)).get(1).dots()).hasToString("########\n".repeat(6));
    }

    @Test
    void aCArrayOfAWholeScreenNeedsNoSize() throws IOException {
        Framebuffer art = art(128, 64);
        StringJoiner pages = new StringJoiner(", ", "const unsigned char logo_pages [] = {", "};");
        for (int i = 0; i < 1024; i++) {
            pages.add("" + (art.strip(i % 128, i / 128 * 8) & 0xff));
        }
        assertThat(dots(latin1(pages.toString()), 128, 64)).isEqualTo(art);
    }
}
