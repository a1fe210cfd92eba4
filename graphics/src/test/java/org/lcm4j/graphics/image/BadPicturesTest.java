package org.lcm4j.graphics.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.lcm4j.graphics.image.Samples.all;
import static org.lcm4j.graphics.image.Samples.compression;
import static org.lcm4j.graphics.image.Samples.encode;
import static org.lcm4j.graphics.image.Samples.flag;
import static org.lcm4j.graphics.image.Samples.gif;
import static org.lcm4j.graphics.image.Samples.hex;
import static org.lcm4j.graphics.image.Samples.image;
import static org.lcm4j.graphics.image.Samples.insert;
import static org.lcm4j.graphics.image.Samples.latin1;
import static org.lcm4j.graphics.image.Samples.positive;
import static org.lcm4j.graphics.image.Samples.read;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadPicturesTest {
    private static final Rendering SMALL = positive(8, 4);

    static Stream<Named<byte[]>> files() throws IOException {
        BufferedImage colour = flag(BufferedImage.TYPE_INT_RGB, 2);
        byte[] runs = encode(flag(BufferedImage.TYPE_BYTE_INDEXED, 2), "bmp", compression("BI_RLE8"));
        return Stream.of(
                Named.of("PNG", encode(colour, "png", Samples::progressive)),
                Named.of("palette PNG", encode(flag(BufferedImage.TYPE_BYTE_BINARY, 2), "png")),
                Named.of("JPEG", encode(colour, "jpeg")),
                Named.of("progressive JPEG", encode(colour, "jpeg", Samples::progressive)),
                Named.of("GIF", encode(colour, "gif")),
                Named.of("animated GIF", gif("0 2 5 #..#", "1 3 5 #-", "0 1 5 .")),
                Named.of(
                        "masked BMP",
                        encode(flag(BufferedImage.TYPE_USHORT_565_RGB, 1), "bmp", compression("BI_BITFIELDS"))),
                Named.of("run-length BMP", runs),
                Named.of("lossless WebP", hex(Samples.LOSSLESS_WEBP)),
                Named.of("lossy WebP", hex(Samples.LOSSY_WEBP_ON_CLEAR)),
                Named.of("PBM", latin1("P4\n# c\n10 2\nabcd")),
                Named.of("plain PPM", latin1("P3 2 1 9\n1 2 3 4 5 6")),
                Named.of("PAM", latin1("P7\nWIDTH 2\nHEIGHT 1\nDEPTH 2\nMAXVAL 255\nTUPLTYPE A\nENDHDR\nabcd")),
                Named.of("C array", latin1("// 9x2px\nuint8_t a_msb[] PROGMEM = {0xf0, B10000000, 0x1f, 0}")),
                Named.of("XBM", latin1("#define a_width 3\n#define a_height 2\n/* c */ char a_bits[] = {0x05, 0x02}")));
    }

    @ParameterizedTest
    @MethodSource("files")
    void everyTruncationIsRefused(byte[] file) throws IOException {
        assertThat(play(file)).isNotEmpty();
        for (int length = 0; length < file.length; length++) {
            byte[] cut = Arrays.copyOf(file, length);
            assertThatIOException()
                    .as("%d bytes", length)
                    .isThrownBy(() -> play(cut))
                    .withMessageStartingWith("the input is ");
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void fuzzingGivesAPictureOrOneLine(byte[] file) {
        Random random = new Random(5);
        for (int round = 0; round < Integer.getInteger("fuzz.rounds", 250); round++) {
            byte[] mutant = file.clone();
            for (int change = random.nextInt(3); change >= 0; change--) {
                int at = random.nextInt(random.nextBoolean() ? file.length : Math.min(64, file.length));
                int[] values = {0, -1, mutant[at] + 1, mutant[at] ^ 1 << random.nextInt(8), random.nextInt()};
                mutant[at] = (byte) values[random.nextInt(values.length)];
            }
            try {
                assertThat(play(file[1] == 'P' ? withChecksumsMended(mutant, file) : mutant))
                        .isNotEmpty();
            } catch (IOException e) {
                assertThat(e.getMessage()).matches("the input [ -~]+; [ -~]+");
            }
        }
    }

    @Test
    void aDamagedTiffGivesAPictureOrOneLine() throws IOException {
        fuzzingGivesAPictureOrOneLine(encode(flag(BufferedImage.TYPE_BYTE_GRAY, 1), "tiff"));
    }

    // Otherwise hardly any change to a PNG would get past its checksums.
    private static byte[] withChecksumsMended(byte[] mutant, byte[] original) {
        int at = 8;
        while (at < original.length) {
            int length = ByteBuffer.wrap(original).getInt(at);
            CRC32 checksum = new CRC32();
            checksum.update(mutant, at + 4, length + 4);
            ByteBuffer.wrap(mutant).putInt(at + 8 + length, (int) checksum.getValue());
            at += length + 12;
        }
        return mutant;
    }

    @ParameterizedTest
    @CsvSource({
        "PNG, 89504e470d0a1a0a 0000000d 49484452 00004e20 00004e20 0802000000",
        "JPEG, ffd8 ffc0 000b 08 4e20 4e20 01 011100 ffda 0008 01 0100 003f00",
        "GIF, 474946383961 204e 204e 000000",
        "BMP, 424d 368c8647 00000000 36000000 28000000 204e0000 204e0000 0100 1800 00000000 00000000 00000000 00000000 00000000 00000000",
        "WebP, 52494646 2a000000 57454250 56503858 0a000000 00000000 1f4e00 1f4e00",
        "Netpbm, 5034 20 3230303030 20 3230303030 0a"
    })
    void tooManyPixelsAreRefusedFromTheHeader(String format, String header) {
        assertThatIOException()
                .isThrownBy(() -> read(hex(header)))
                .withMessageContaining("is 20000x20000 pixels, past the " + format + " limit");
    }

    // The second has one scan for each channel, which is held whole too.
    @ParameterizedTest
    @ValueSource(strings = {"c2", "c0"})
    void aLargeProgressiveJpegIsRefusedFromItsHeader(String kind) {
        byte[] header = hex("ffd8 ff" + kind + " 0011 08 1770 1f40 03 011100 021100 031100 ffda 0008 01 0100 000000");
        assertThatIOException()
                .isThrownBy(() -> read(header))
                .withMessageContaining("8000x6000 pixels, past the progressive JPEG limit of 25 megapixels");
    }

    @Test
    void tooManyScansAreRefused() throws IOException {
        byte[] file = encode(flag(BufferedImage.TYPE_BYTE_GRAY, 1), "jpeg", Samples::progressive);
        String bytes = new String(file, StandardCharsets.ISO_8859_1);
        String lastScan = bytes.substring(bytes.lastIndexOf("\u00ff\u00da"), file.length - 2);
        assertThatIOException()
                .isThrownBy(() -> read(insert(file, file.length - 2, latin1(lastScan.repeat(32)))))
                .withMessageContaining("more than 32 scans");
    }

    @Test
    void tooManyFramesAreRefused(@TempDir Path folder) throws IOException {
        byte[] one = gif("0 1 5 #");
        int header = gif().length - 1;
        String frame = new String(one, header, one.length - 1 - header, StandardCharsets.ISO_8859_1);
        Path file = Files.write(folder.resolve("long.gif"), insert(one, header, latin1(frame.repeat(100_000))));
        assertThatIOException().isThrownBy(() -> Frames.open(file)).withMessageContaining("more than 100000 frames");
    }

    @ParameterizedTest
    @ValueSource(strings = {"P1 ", "P1 #", "P7\n", "#define a_width /*"})
    void endlessFillerIsRefused(String start) {
        assertThatIOException()
                .isThrownBy(() -> read(latin1(start + " ".repeat(2 << 20))))
                .withMessageContaining("holds no pixels");
    }

    @Test
    void rawPixelsThatAShellSavedAsUtf16AreRefused() {
        assertThatIOException()
                .isThrownBy(() -> read("P4 8 1\nU".getBytes(StandardCharsets.UTF_16)))
                .withMessageContaining("re-encoded as UTF-16");
    }

    @Test
    void damageWithinThePixelsIsNoticed() throws IOException {
        Random random = new Random(1);
        BufferedImage noise = image(64, 64, BufferedImage.TYPE_INT_RGB, (x, y) -> random.nextInt());
        for (String format : List.of("png", "jpeg", "gif")) {
            byte[] file = encode(noise, format);
            // A JPEG has no checksum, so only data that ends too soon shows.
            int spoilt = format.equals("jpeg") ? 0xd9 : 0;
            Arrays.fill(file, file.length / 2, file.length / 2 + 512, (byte) spoilt);
            file[file.length / 2] = (byte) 0xff;
            assertThatIOException().as(format).isThrownBy(() -> read(file)).withMessageContaining("is a damaged");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'' | is empty",
                "<html>Not found | is not a PNG, JPEG, GIF, BMP, WebP, TIFF, Netpbm or XBM picture",
                "RIFF....WEBPVP8 | is a truncated WebP",
                "....ftypheic | is HEIC, which is not supported; convert it with: heif-convert",
                "<?xml?><svg> | is SVG, which is not supported; convert it with: rsvg-convert",
                "....ftypavif | is AVIF",
                "%PDF-1.4 | is PDF",
                "P1 2 1 1 2 | stands where 0 or 1 belongs",
                "P1 2 1 1 0 1 | stands where the next image or the end belongs",
                "P2 1 1 9 10 | the value 10 is above its maximum of 9",
                "P1 0 4 | its size is 0x4",
                "#define a_width 8 #define a_height 1 {1, 2} | more values than 8x1 dots need",
                "#define a_width 8 #define a_height 2 {1} | fewer values than 8x2 dots need"
            })
    void aRefusalNamesItsCause(String file, String cause) {
        assertThatIOException().isThrownBy(() -> play(latin1(file))).withMessageContaining(cause);
    }

    private static List<Frame> play(byte[] file) throws IOException {
        return all(Frames.open(new ByteArrayInputStream(file)), SMALL);
    }
}
