package org.lcm4j.graphics.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lcm4j.graphics.image.Samples.BLACK;
import static org.lcm4j.graphics.image.Samples.FLAG;
import static org.lcm4j.graphics.image.Samples.WHITE;
import static org.lcm4j.graphics.image.Samples.compression;
import static org.lcm4j.graphics.image.Samples.dots;
import static org.lcm4j.graphics.image.Samples.encode;
import static org.lcm4j.graphics.image.Samples.flag;
import static org.lcm4j.graphics.image.Samples.grey;
import static org.lcm4j.graphics.image.Samples.hex;
import static org.lcm4j.graphics.image.Samples.image;
import static org.lcm4j.graphics.image.Samples.insert;
import static org.lcm4j.graphics.image.Samples.latin1;
import static org.lcm4j.graphics.image.Samples.pngChunk;
import static org.lcm4j.graphics.image.Samples.positive;
import static org.lcm4j.graphics.image.Samples.read;
import static org.lcm4j.graphics.image.Samples.share;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.WritableRaster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.api.Framebuffer;
import org.lcm4j.api.Polarity;
import org.lcm4j.graphics.internal.image.Formats;
import org.lcm4j.graphics.internal.image.Resampler;
import org.lcm4j.graphics.internal.image.Tones;
import org.lcm4j.graphics.internal.image.Tones.Plane;

class FormatsTest {
    private static final int AFTER_PNG_HEADER = 33;

    @ParameterizedTest
    @ValueSource(strings = {"png", "gif", "bmp", "jpeg"})
    void aFormatIsKnownByItsContentNotItsName(String format, @TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("flag.txt"), encode(flag(BufferedImage.TYPE_INT_RGB, 3), format));
        Picture picture = Picture.read(file);
        assertThat(List.of(picture.width(), picture.height())).containsExactly(30, 15);
        assertThat(picture.render(positive(10, 5))).isEqualTo(FLAG);
    }

    @ParameterizedTest
    @ValueSource(ints = {BufferedImage.TYPE_INT_RGB, BufferedImage.TYPE_BYTE_INDEXED, BufferedImage.TYPE_BYTE_BINARY})
    void everyPixelAgreesWithTheJdk(int type) throws IOException {
        Random random = new Random(1);
        BufferedImage image = image(151, 93, type, (x, y) -> BLACK | x << 16 | 2 * y << 8 | random.nextInt(256));
        for (String format : List.of("png", "gif", "bmp")) {
            assertAgreesWithTheJdk(encode(image, format), 0);
        }
        assertAgreesWithTheJdk(encode(image, "png", Samples::progressive), 0);
        assertAgreesWithTheJdk(encode(image, "gif", Samples::progressive), 0);
    }

    @Test
    void jpegPixelsAgreeWithTheJdk() throws IOException {
        Random random = new Random(1);
        BufferedImage image = image(151, 93, BufferedImage.TYPE_INT_RGB, (x, y) -> grey(x + random.nextInt(y + 1)) + 9);
        assertAgreesWithTheJdk(encode(image, "jpeg"), 2);
        assertAgreesWithTheJdk(encode(image, "jpeg", Samples::progressive), 2);
    }

    private static void assertAgreesWithTheJdk(byte[] file, int tolerance) throws IOException {
        BufferedImage expected = ImageIO.read(new ByteArrayInputStream(file));
        Tones tones =
                Formats.open(new ByteArrayInputStream(file), null, null).next().tones();
        Plane light =
                Resampler.scale(tones, tones.light(), tones.width(), tones.height(), tones.width(), tones.height());
        double worst = 0;
        for (int y = 0; y < expected.getHeight(); y++) {
            for (int x = 0; x < expected.getWidth(); x++) {
                int rgb = expected.getRGB(x, y);
                double luma = 0.299 * (rgb >> 16 & 255) + 0.587 * (rgb >> 8 & 255) + 0.114 * (rgb & 255);
                worst = Math.max(worst, Math.abs(light.get(x, y) - luma));
            }
        }
        assertThat(worst).isLessThan(tolerance + 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {BufferedImage.TYPE_BYTE_GRAY, BufferedImage.TYPE_USHORT_GRAY, BufferedImage.TYPE_INT_ARGB})
    void readsPngOfOtherColourTypes(int type) throws IOException {
        assertThat(dots(encode(flag(type, 1), "png", Samples::progressive), 10, 5))
                .isEqualTo(FLAG);
    }

    @Test
    void aPngColourKeyIsTransparent() throws IOException {
        BufferedImage image = image(3, 1, BufferedImage.TYPE_INT_RGB, (x, y) -> x == 1 ? 0x010203 : BLACK);
        byte[] file = insert(encode(image, "png"), AFTER_PNG_HEADER, pngChunk("tRNS", hex("0001 0002 0003")));
        assertThat(dots(file, 3, 1)).hasToString("#.#\n");
    }

    @Test
    void aKeyOfAOneBitPngIsTransparent() throws IOException {
        byte[] file = insert(
                encode(flag(BufferedImage.TYPE_BYTE_BINARY, 1), "png"),
                AFTER_PNG_HEADER,
                pngChunk("tRNS", hex("0001")));
        assertThat(read(file).render(Rendering.of(10, 5, Polarity.NEGATIVE))).isEqualTo(FLAG);
    }

    // Besides the two samples: lossy at four times the size, and stored upside down with EXIF data that says so.
    @ParameterizedTest
    @ValueSource(strings = {Samples.LOSSLESS_WEBP, Samples.LOSSY_WEBP_ON_CLEAR, """
            524946464e0000005745425056503820420000003005009d012a280014003ee95aa2503fa52322baa803f01d09690015e01fc03f0029
            bf4857f00a120daeaa64f2af52bb0a6000eab50e53a3b902d91d6c36f70e0000
            """, """
            524946466000000057454250565038580a000000080000000900000400005650384c200000002f090001000f30fff33ffff31f7850d0
            b60d93202b7f4cdda111d1ff38df1204455849461a0000004d4d002a00000008000101120003000000010003000000000000
            """})
    void readsWebP(String file) throws IOException {
        assertThat(dots(hex(file), 10, 5)).isEqualTo(FLAG);
    }

    // Its pixels take no bits at all, so the reader is at the end of the file for every one.
    @Test
    void readsAWebPOfOneColour() throws IOException {
        assertThat(share(
                        dots(hex("524946461a000000574542505650384c0e0000002f3fc12c00071011fd0f4444ff03"), 16, 9),
                        0,
                        16))
                .isOne();
    }

    @Test
    void readsBmpOfTwoBitsAndWithAlpha() throws IOException {
        String twoBits = "424d 4a000000 00000000 46000000 28000000 04000000 01000000 0100 0200" + "00".repeat(24)
                + "00000000 ffffff00 00000000 ffffff00 1a000000";
        String sixteenBits = "424d 7e000000 00000000 7a000000 6c000000 02000000 01000000 0100 1000 03000000"
                + "00".repeat(20) + "007c0000 e0030000 1f000000 00800000" + "00".repeat(52) + "0000 0080";
        String shortHeader = "424d 4e000000 00000000 46000000 38000000 02000000 01000000 0100 2000 03000000"
                + "00".repeat(20) + "0000ff00 00ff0000 ff000000 000000ff 00000000 000000ff";
        assertThat(dots(hex(twoBits), 4, 1)).hasToString("#.##\n");
        assertThat(dots(hex(sixteenBits), 2, 1)).hasToString(".#\n");
        assertThat(dots(hex(shortHeader), 2, 1)).hasToString(".#\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "gif", "bmp", "tiff"})
    void hairlinesOfALargeDrawingSurvive(String format) throws IOException {
        BufferedImage drawing = new BufferedImage(3200, 1600, BufferedImage.TYPE_BYTE_GRAY);
        int[] row = IntStream.range(0, 3200)
                .map(x -> x == 312 || x == 1613 ? 0 : 255)
                .toArray();
        IntStream.range(0, 1600).forEach(y -> drawing.getRaster().setPixels(0, y, row.length, 1, row));
        String line = ".".repeat(12) + "#" + ".".repeat(51) + "#" + ".".repeat(63) + "\n";
        assertThat(dots(encode(drawing, format), 128, 64)).hasToString(line.repeat(64));
    }

    @Test
    void readsCompressedAndMaskedBmp() throws IOException {
        assertThat(dots(encode(flag(BufferedImage.TYPE_BYTE_INDEXED, 1), "bmp", compression("BI_RLE8")), 10, 5))
                .isEqualTo(FLAG);
        assertThat(dots(encode(flag(BufferedImage.TYPE_USHORT_565_RGB, 1), "bmp", compression("BI_BITFIELDS")), 10, 5))
                .isEqualTo(FLAG);
    }

    @Test
    void readsBmpInRunsOfFourBits() throws IOException {
        String header = "424d 4a000000 00000000 3e000000 28000000 07000000 02000000 0100 0400 02000000"
                + "00000000 00000000 00000000 02000000 00000000 ffffff00 00000000";
        // From the bottom: a run that alternates, then three literal pixels and a run.
        assertThat(dots(hex(header + "0710 0000  0003 1100 0411 0001"), 7, 2)).hasToString("##.####\n#.#.#.#\n");
    }

    @Test
    void aWebcamFrameNeedsNoHuffmanTables() throws IOException {
        Random random = new Random(1);
        byte[] whole = encode(image(64, 64, BufferedImage.TYPE_INT_RGB, (x, y) -> random.nextInt(1 << y % 25)), "jpeg");
        String bytes = new String(whole, StandardCharsets.ISO_8859_1);
        byte[] frame = latin1(
                bytes.substring(0, bytes.indexOf("\u00ff\u00c4")) + bytes.substring(bytes.indexOf("\u00ff\u00da")));
        assertThat(dots(frame, 64, 64)).isEqualTo(dots(whole, 64, 64));
    }

    @ParameterizedTest
    @CsvSource({"00, ff, ff, ff, 0.30", "ff, ff, ff, 40, 0.75", "ff, ff, ff, ff, 0"})
    void readsAdobesInvertedCmyk(String c, String m, String y, String k, double darkness) throws IOException {
        WritableRaster inks = java.awt.image.Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, 32, 32, 4, null);
        int[] stored =
                Stream.of(c, m, y, k).mapToInt(ink -> Integer.parseInt(ink, 16)).toArray();
        IntStream.range(0, 32 * 32).forEach(i -> inks.setPixel(i % 32, i / 32, stored));
        byte[] file = encode(new IIOImage(inks, null, null), "jpeg", settings -> {});
        byte[] marked = insert(file, 2, hex("ffee 000e 41646f6265 0064 0000 0000 00"));
        assertThat(share(dots(marked, 32, 32), 0, 32)).isCloseTo(darkness, within(0.03));
    }

    @Test
    void aLargeJpegIsScaledByAreaNotBySkipping() throws IOException {
        BufferedImage stripes = new BufferedImage(3203, 2001, BufferedImage.TYPE_BYTE_GRAY);
        int[] row = IntStream.range(0, 3203)
                .map(x -> x < 1600 && x % 4 == 0 ? 0 : 255)
                .toArray();
        IntStream.range(0, 2001).forEach(y -> stripes.getRaster().setPixels(0, y, row.length, 1, row));
        for (byte[] file : List.of(encode(stripes, "jpeg"), encode(stripes, "jpeg", Samples::progressive))) {
            Framebuffer dots = read(file).render(positive(64, 40).withDither(Dither.ORDERED));
            assertThat(share(dots, 0, 32)).isCloseTo(0.25, within(0.02));
            assertThat(share(dots, 32, 32)).isZero();
        }
    }

    // The stored picture is "##." over "...": EXIF says on which sides its first row and first column belong.
    @ParameterizedTest
    @CsvSource({
        "1, ##./...",
        "2, .##/...",
        "3, .../.##",
        "4, .../##.",
        "5, #./#./..",
        "6, .#/.#/..",
        "7, ../.#/.#",
        "8, ../#./#.",
        "9, ##./..."
    })
    void exifTurnsAPictureUpright(int orientation, String upright) throws IOException {
        Framebuffer expected = Framebuffer.parse(upright.replace('/', '\n'));
        BufferedImage stored = image(24, 16, BufferedImage.TYPE_INT_RGB, (x, y) -> x < 16 && y < 8 ? BLACK : WHITE);
        String bigEndian = "4d4d002a 00000008 0001 0112 0003 00000001 000" + orientation + "0000";
        String littleEndian = "49492a00 08000000 0100 1201 0300 01000000 0" + orientation + "000000";
        byte[] jpeg = insert(encode(stored, "jpeg"), 2, hex("ffe1 001e 457869660000" + bigEndian));
        byte[] png = insert(encode(stored, "png"), AFTER_PNG_HEADER, pngChunk("eXIf", hex(littleEndian)));
        assertThat(dots(jpeg, expected.width(), expected.height())).isEqualTo(expected);
        assertThat(dots(png, expected.width(), expected.height())).isEqualTo(expected);
        assertThat(read(jpeg).width()).isEqualTo(8 * expected.width());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "P4 3 2\n\u00a0\u0040",
                "P4\r\n# made on Windows\r\n3 2\r\n\u00a0\u0040",
                "P4\n3 2# comment\n\u00bf\u005f",
                "P5 3 2 255\n\0\u00ff\0\u00ff\0\u00ff",
                "P5 3 2 1000\n\0\0\3\u00e8\0\0\3\u00e8\0\0\3\u00e8",
                "P6 3 2 1\n\0\0\0\1\1\1\0\0\0\1\1\1\0\0\0\1\1\1",
                "P7\nWIDTH 3\nHEIGHT 2\nDEPTH 2\nMAXVAL 1\nTUPLTYPE GRAYSCALE_ALPHA\nENDHDR\n\0\1\0\0\0\1\1\1\0\1\0\0"
            })
    void readsRawNetpbm(String file) throws IOException {
        assertThat(dots(latin1(file), 3, 2)).hasToString("#.#\n.#.\n");
    }

    @Test
    void pixelsThatLookLikeBlanksOrCommentsArePixels() throws IOException {
        assertThat(dots(latin1("P4\n8 3\n\n #"), 8, 3)).hasToString("....#.#.\n..#.....\n..#...##\n");
        assertThat(dots(latin1("P4\r8 1\r\n"), 8, 1)).hasToString("....#.#.\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "P1\n# café\n3 2\n101\n0\t1 0",
                "\nP2 3 2 15\n0 15 0\n15 0 015\n\n",
                "P3 3 2 9\n0 0 0 9 9 9 0 0 0\n9 9 9 0 0 0 9 9 9\n",
                "#define a_width 3\n#define a_height 2\n#define a_x_hot -1\nstatic char a_bits[] = {\n0x05, 0X02, };\n",
                "/* {café} **/\n#define a_width 3 // dots\n#define a_height 2\nconst uint8_t a_bits[] PROGMEM = {5,\n0b10};",
                "#define short-é.xbm_width 3\n#define short-é.xbm_height 2\nchar short-é.xbm_bits[] = {5, 2};",
                "#define a_width 3\n#define a_height 2\nstatic short a_bits[] = {0xff05, 0x0002};"
            })
    void readsTextFormatsHoweverTheyWereSaved(String text) throws IOException {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
                for (String mark : encoding.equals("UTF-8") ? List.of("", "\ufeff") : List.of("\ufeff")) {
                    byte[] file = (mark + text.replace("\n", lineEnd)).getBytes(encoding);
                    assertThat(dots(file, 3, 2)).hasToString("#.#\n.#.\n");
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {BufferedImage.TYPE_INT_ARGB, BufferedImage.TYPE_BYTE_GRAY, BufferedImage.TYPE_BYTE_BINARY})
    void readsTiffThroughImageIo(int type) throws IOException {
        assertThat(dots(Samples.encode(Samples.flag(type, 3), "tiff"), 10, 5)).isEqualTo(Samples.FLAG);
    }

    @Test
    void anAnimatedPngIsShownWithAWarning() throws IOException {
        byte[] still = Samples.encode(Samples.flag(BufferedImage.TYPE_INT_RGB, 1), "png");
        byte[] animated = Samples.insert(still, 33, Samples.pngChunk("acTL", Samples.hex("00000002 00000000")));

        assertThat(Frames.open(new ByteArrayInputStream(still)).warning()).isEmpty();
        assertThat(Frames.open(new ByteArrayInputStream(animated)).warning().orElseThrow())
                .contains("animated PNG", "first frame", "ffmpeg -i");
    }

    @Test
    void anAnimatedWebPIsShownWithAWarning() throws IOException {
        Frames frames = Frames.open(new ByteArrayInputStream(hex("""
                52494646ac00000057454250565038580a00000012000000090000040000414e494d06000000000000000000414e4d46360000
                00000000000000090000040000000000025650384c1e0000002f090001000f30fff33ffff31f782010a008b78db6c08e88fe07
                5e9ae702414e4d4642000000000000000000090000040000000000005650384c290000002f090001101730fff33ffff31f8007
                8590243997218e2afef33cced71147f43ffeda82f8530abd070100
                """)));
        assertThat(frames.warning().orElseThrow()).contains("only the first", "convert FILE animation.gif");
        assertThat(Samples.all(frames, positive(10, 5))).extracting(Frame::dots).containsExactly(FLAG);
    }
}
