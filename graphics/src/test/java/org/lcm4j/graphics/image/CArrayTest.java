package org.lcm4j.graphics.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.lcm4j.graphics.image.Samples.FLAG;
import static org.lcm4j.graphics.image.Samples.latin1;
import static org.lcm4j.graphics.image.Samples.positive;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.graphics.BitOrder;

class CArrayTest {
    private static final String SIZE = "#define flag_width 10\n#define flag_height 5\n";
    private static final String ROWS = "{0xff,0x80, 0xf0,0, 0xc1,0, 0x80,0, 0x80,0x40};";

    private static Framebuffer dots(String source, BitOrder order) throws IOException {
        Picture picture = Picture.read(new ByteArrayInputStream(latin1(source)), order);
        return picture.render(positive(picture.width(), picture.height()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "MSB | _msb | 0xff,0x80, 0xf0,0, 0xc1,0, 0x80,0, 0x80,0x40",
                "LSB | _LSB | 0xff,0x01, 0x0f,0, 0x83,0, 0x01,0, 0x01,0x02",
                "PAGES | _pages | 0x1f, 0x07, 0x03, 0x03, 0x01, 0x01, 0x01, 0x05, 0x01, 0x10",
                "PAGES_MSB | _pages_msb | 0xf8, 0xe0, 0xc0, 0xc0, 0x80, 0x80, 0x80, 0xa0, 0x80, 0x08"
            })
    void theOrderIsGivenOrEndsTheNameAndIsNeverGuessed(BitOrder order, String ending, String values)
            throws IOException {
        String source = SIZE + "const uint8_t flag%s[] PROGMEM = {" + values + "};";

        assertThat(dots(source.formatted(ending), null)).isEqualTo(FLAG);
        assertThat(dots(source.formatted(""), order)).isEqualTo(FLAG);
        assertThat(dots(source.formatted("_bits"), order)).isEqualTo(FLAG);
        assertThat(dots(source.formatted("_pages"), order)).isEqualTo(FLAG);
        assertThatIOException()
                .isThrownBy(() -> dots(source.formatted(""), null))
                .withMessageContainingAll("--bit-order", "pages-msb");
    }

    @Test
    void anXbmHasItsLowestBitFirstHoweverTornThatLooks() throws IOException {
        String source = "#define a_width 16\n#define a_height 32\nchar a_bits[] = {" + "0x0f,0xf0,".repeat(32) + "};";

        assertThat(dots(source, null)).hasToString("####........####\n".repeat(32));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#define LOGO_BMPWIDTH 10\n#define LOGO_BYTEWIDTH 2\nconst unsigned char logo[] = {B11111111,B10000000,"
                        + " B11110000,B00000000, B11000001,0, B10000000,0x00, 0b10000000,0b01000000};",
                "// for a 128x64 panel\n#define LOGO_WIDTH 10\nuint16_t logo[] = {0b1111111110000000,"
                        + " 0b1111000000000000, 0b1100000100000000, 0b1000000000000000, 0b1000000001000000};"
            })
    void binaryLiteralsReadAsTheyLookAndAWidthIsEnough(String source) throws IOException {
        assertThat(dots(source, null)).isEqualTo(FLAG);
    }

    @Test
    void shortBinaryLiteralsReadAsTheyLookToo() throws IOException {
        assertThat(dots("// 5x2\nbyte arrow[] = {B00100, B11110};", null)).hasToString("..#..\n####.\n");
    }

    @Test
    void aWidthAloneGivesWholePages() throws IOException {
        assertThat(dots("#define width 2\nchar a[] = {0x01, 0, 0, 0x80};", BitOrder.PAGES))
                .hasToString("#.\n" + "..\n".repeat(14) + ".#\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "// beside the 5x7 font\n// 'flag', 10x5px\n",
                "#define SCREEN_WIDTH 128\n#define SCREEN_HEIGHT 64\n/* 10 x 5 */",
                "// 16x5 at most\n#define FLAG_WIDTH 10\n"
            })
    void aSizeThatDoesNotFitTheBytesIsNoSize(String header) throws IOException {
        assertThat(dots(header + "char flag[] = " + ROWS, BitOrder.MSB)).isEqualTo(FLAG);
    }

    @Test
    void aKilobyteWithNoSizeIsAWholeScreen() throws IOException {
        Framebuffer expected = new Framebuffer(128, 64);
        expected.set(127, 56);

        assertThat(dots("// in the 6x8 font\nchar screen[1024] = {" + "0,".repeat(1023) + "0x80};", BitOrder.PAGES_MSB))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/* 5x7 */ | no size that fits its 10 values; add a line such as '#define width 48'",
                "#define width 24 | 10 values do not fill whole rows of 24 dots",
                "#define width 70000 | past the C array limit"
            })
    void aMissingOrWrongSizeIsNamed(String header, String message) {
        assertThatIOException()
                .isThrownBy(() -> dots(header + "\nchar flag_msb[] = " + ROWS, null))
                .withMessageContaining(message);
    }

    @Test
    void endlessValuesAreRefused() {
        assertThatIOException()
                .isThrownBy(() -> dots("char a[] = {" + "1,".repeat(1_100_000), BitOrder.MSB))
                .withMessageContaining("over 1048576 values");
    }
}
