package org.lcm4j.graphics;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.lcm4j.graphics.FontSamples.BDF;
import static org.lcm4j.graphics.Pictures.assertAlike;
import static org.lcm4j.graphics.Pictures.assertDraws;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FontFileTest {
    @TempDir
    Path folder;

    private static Font read(byte[] file) throws IOException {
        return Font.read(new ByteArrayInputStream(file));
    }

    private static void assertIsTheSample(Font font) {
        assertThat(font.codePoints()).containsExactly('A', 'Ж');
        assertThat(font.height()).isEqualTo(4);
        assertDraws(canvas -> canvas.text(0, 0, FontSamples.TEXT, font), FontSamples.PICTURE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void bdfReadsAlikeHoweverItWasSaved(String encoding) throws IOException {
        for (String mark : encoding.startsWith("UTF") ? List.of("", "\ufeff") : List.of("")) {
            for (String end : List.of("\n", "\r\n", "\r", " \n\n")) {
                assertIsTheSample(read((mark + BDF.strip().replace("\n", end)).getBytes(encoding)));
            }
        }
    }

    @Test
    void bdfEditedLooselyStillReads() throws IOException {
        String loose = BDF.replace("CHARS 2", "CHARS\t7")
                .replace("\nE0", "\ne000")
                .replace("\n40", "\n4")
                .replaceAll("FONT_.*|DWIDTH.*", "");
        assertIsTheSample(read(loose.getBytes(UTF_8)));
    }

    @ParameterizedTest
    @CsvSource({
        "iso8859-2, 163, Ł",
        "ISO8859-10, 255, ĸ",
        "iso8859-14, 208, Ŵ",
        "koi8-r, 246, Ж",
        "microsoft-cp1251, 198, Ж",
        "jisx0201.1976-0, 92, ¥",
        "jisx0208.1983-0, 18044, 日",
        "gb2312.1980-0, 22096, 中",
        "ksc5601.1987-0, 12321, 가",
        "misc-fontspecific, 1, \uf001",
        "rawin-r, 198, Ж",
        "tis620-0, 161, ก",
        "ibm-cp437, 129, ü",
        "big5.eten-0, 42148, 中",
        "unheard-of, 66, B"
    })
    void legacyCodesBecomeUnicode(String charset, String code, char expected) throws IOException {
        Font font =
                read(BDF.replace("iso10646-1", charset).replace("1046", code).getBytes(UTF_8));
        assertThat(font.codePoints()).containsExactly('A', expected);
    }

    @ParameterizedTest
    @ValueSource(ints = {0x00, 0x0c, 0x10e, 0x102, 0x0f, 0x15, 0x19, 0x26, 0x2a, 0x2e, 0x22})
    void pcfReadsInEveryLayout(int format) throws IOException {
        assertIsTheSample(read(FontSamples.pcf(format)));
    }

    @Test
    void psf1UsesItsTableOrElseCodePage437() throws IOException {
        Font mapped = read(FontSamples.psf1(3));
        assertThat(mapped.has('e')).isFalse();
        assertDraws(canvas -> canvas.text(0, 0, "\u0205", mapped), ".......#\n.....#.#");
        Font plain = read(FontSamples.psf1(0));
        assertDraws(canvas -> canvas.text(0, 0, "ü♥", plain), "................\n#......#......##");
    }

    @Test
    void psf2HasWideRowsAndAnyCodePoint() throws IOException {
        Font font = read(FontSamples.psf2());
        assertThat(font.codePoints()).containsExactly('A', 'Ж', 0x1d51b);
        assertDraws(canvas -> canvas.text(0, 0, "A𝔛", font), """
                .#.......#...#...#
                #.#.......#..#..#.
                ###........#####..
                #.#......#...#...#
                """);
    }

    @Test
    void contentDecidesNotTheName() throws IOException {
        assertIsTheSample(Font.load(Files.write(folder.resolve("a.ttf"), FontSamples.gzip(FontSamples.pcf(0x0e)))));
    }

    @Test
    void trueTypeIsRenderedAtTheGivenSize() throws IOException {
        FontSamples.assumeAwtDrawsText();
        Path collection = Files.write(folder.resolve("a.ttc"), FontSamples.collectionOf(FontSamples.trueType()));
        Path file = Files.write(folder.resolve("a.ttf"), FontSamples.trueType());
        InputStream zipped = new ByteArrayInputStream(FontSamples.gzip(FontSamples.trueType()));
        for (Font font : List.of(Font.load(file, 16), Font.load(collection, 16), Font.read(zipped, 16))) {
            assertThat(List.of(font.height(), font.width("AA"))).containsExactly(16, 24);
            assertAlike(
                    canvas -> canvas.text(0, 0, "AA", font),
                    canvas -> canvas.fillRectangle(0, 4, 8, 8).fillRectangle(12, 4, 8, 8));
        }
    }

    @Test
    void aFontWithoutCyrillicTransliteratesWholeWords() throws IOException {
        Font font = read(FontSamples.psf1(0));
        assertAlike(canvas -> canvas.text(0, 0, "Привет", font), canvas -> canvas.text(0, 0, "Privet", font));
    }

    @Test
    void aFontWithoutAQuestionMarkShowsABox() throws IOException {
        Font font = read(BDF.getBytes(UTF_8));
        assertDraws(canvas -> canvas.text(0, 0, "x", font), "...\n##.\n##.\n##.");
    }

    @Test
    void aWrongSizeIsRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("a.bdf"), BDF);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Font.load(file, 12))
                .withMessageContaining("only for TrueType");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Font.load(file, 257))
                .withMessageContaining("4 to 256");
    }

    @ParameterizedTest
    @CsvSource({
        "3E00, 3G00, line 28 should have 4 hex digits",
        "3E00, '', line 30 should have the 4 rows",
        "ENCODING 65, ENCODING A, line 12 should have a whole number",
        "ENDFONT, 'STARTCHAR B', ends too soon",
        "BBX 3 4, BBX 30000 30000, limit of 512 dots",
        "CHARS 2, CHARS 2000000000, limit of 131072 characters",
        "SIZE 4 75 75, SIZE 4 75 75 8, grey levels",
        "STARTFONT, <html>, 'give a BDF, PCF, PSF or TrueType file'",
        "STARTFONT, wOF2, web font",
        "STARTFONT, OTTO, not valid TrueType"
    })
    void aBadFileIsNamedWithItsFault(String right, String wrong, String message) throws IOException {
        if (wrong.equals("OTTO")) {
            FontSamples.assumeAwtDrawsText();
        }
        Path file = Files.writeString(
                folder.resolve("bad.bdf"), BDF.replace(right, wrong).replace("\n", "\r\n"));
        assertThatIOException().isThrownBy(() -> Font.load(file)).withMessageContainingAll("bad.bdf", message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "info face=\"Tiny\" size=8~common lineHeight=8 base=7~page id=0 file=\"tiny.png\" | BMFont",
                "common lineHeight=8 base=7~char id=65 x=0 y=0 | BMFont",
                "<?xml version=\"1.0\"?>~<font>~  <info size=\"8\" face=\"Tiny\"/> | BMFont",
                "BMF\3\1\23 | BMFont",
                "// 5x7~static const unsigned char font[] PROGMEM = {0x00, 0x3e}; | C array",
                "const uint8_t tiny[3] SECTION(\"tiny\") = \"ab\"; | C array",
                "const uint16_t tiny [] = {0x0000}; | C array"
            })
    void aFontOfAnotherFormatIsNamedWithWhatToConvertItTo(String text, String format) {
        String lines = text.replace("~", "\r\n");
        for (byte[] file : List.of(lines.getBytes(UTF_8), lines.getBytes(UTF_16LE))) {
            assertThatIOException().isThrownBy(() -> read(file)).withMessageContainingAll(format, "convert it to BDF");
        }
    }

    @Test
    void anyCharacterOfALargeFontIsFound() throws IOException {
        Font font = read(FontSamples.gzip(FontSamples.evenBdf(4000).getBytes(UTF_8)));

        assertThat(font.codePoints()).hasSize(4000);
        assertDraws(
                canvas -> canvas.text(0, 0, Character.toString(0x4e00 + 0xf05), font), "####.....#.#\n#..........#");
    }

    @ParameterizedTest
    @CsvSource({
        "F05G~8010~ENDCHAR, line 26920 should have 4 hex digits",
        "F0~508010~ENDCHAR, line 26920 should have 4 hex digits",
        "F050~ENDCHAR, line 26921 should have the 2 rows",
        "F050~8010~ENDCHBR, line 26922 should have 4 hex digits or ENDCHAR",
        "F050~8010, line 26922 should have 4 hex digits or ENDCHAR"
    })
    void damageDeepInALargeFontIsRefusedBeforeAnythingIsDrawn(String rows, String message) {
        String file = FontSamples.evenBdf(4000).replace("F050\n8010\nENDCHAR", rows.replace('~', '\n'));

        assertThatIOException().isThrownBy(() -> read(file.getBytes(UTF_8))).withMessageContaining(message);
    }

    @Test
    void endlessOrInflatedInputIsRefused() throws IOException {
        InputStream zeros = new InputStream() {
            @Override
            public int read() {
                return 0;
            }
        };
        assertThatIOException().isThrownBy(() -> Font.read(zeros)).withMessageContaining("no known format");
        byte[] inflated = FontSamples.gzip(Arrays.copyOf(FontSamples.psf2(), 17 << 20));
        assertThatIOException().isThrownBy(() -> read(inflated)).withMessageContaining("limit of 16 MiB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"CHARS 2", "ENDFONT", "(?s)STARTFONT.*CHARS 2", "(?<=FONT_ASCENT )3|(?<=FONT_DESCENT )1"})
    void bdfFromAConverterReadsWithoutItsCountEndHeaderOrAscent(String leftOut) throws IOException {
        Font font = read(
                BDF.replaceAll(leftOut, leftOut.contains("ASCENT") ? "0" : "").getBytes(UTF_8));

        assertIsTheSample(font);
        assertThat(font.warning()).isEmpty();
    }

    @Test
    void aLossIsWarnedOf() throws IOException {
        Font unknown = read(
                BDF.replace("iso10646-1", "martian-1").replace("1046", "200").getBytes(UTF_8));
        Font cutShort = read(BDF.substring(0, BDF.indexOf("STARTCHAR zhe")).getBytes(UTF_8));

        assertThat(unknown.scaled(2).warning().orElseThrow()).contains("MARTIAN-1", "ISO10646");
        assertThat(cutShort.warning().orElseThrow()).contains("1 of its 2 characters");
    }
}
