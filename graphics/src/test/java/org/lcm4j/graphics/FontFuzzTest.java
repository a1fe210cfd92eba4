package org.lcm4j.graphics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lcm4j.api.Framebuffer;

class FontFuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 400);
    private static final byte[] TELLING = {0, -1, -2, 0x7f, -0x80, '9', '-', '\n'};

    static List<byte[]> samples() throws IOException {
        byte[] bdf = FontSamples.BDF.getBytes(StandardCharsets.UTF_8);
        return List.of(
                bdf,
                FontSamples.BDF.replaceAll("(?s)STARTFONT.*CHARS 2|ENDFONT", "").getBytes(StandardCharsets.UTF_8),
                FontSamples.evenBdf(4).getBytes(StandardCharsets.UTF_8),
                FontSamples.gzip(bdf),
                FontSamples.pcf(0x10e),
                FontSamples.pcf(0x26),
                FontSamples.psf1(2),
                FontSamples.psf2());
    }

    @ParameterizedTest(name = "sample {index}")
    @MethodSource("samples")
    void aDamagedFontEitherDrawsOrIsRefusedInOneLine(byte[] sample) {
        Random random = new Random(sample.length);
        Canvas canvas = Canvas.on(new Framebuffer(32, 16));
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            try {
                Font font = Font.read(new ByteArrayInputStream(damaged(sample, random)));
                canvas.text(
                        "AЖ Ā\u0301?",
                        TextStyle.of(font.or(Font.small())).wrap().ellipsis());
                canvas.text(0, 0, "AЖé" + Character.toString(font.codePoints()[0]), font);
                assertThat(IntStream.of(font.codePoints())).allMatch(font::has);
            } catch (IOException e) {
                assertThat(e.getMessage()).matches("the font [ -~]+; [ -~]+");
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    private static byte[] damaged(byte[] sample, Random random) {
        byte[] file = Arrays.copyOf(sample, random.nextInt(8) == 0 ? 1 + random.nextInt(sample.length) : sample.length);
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int at = random.nextInt(random.nextBoolean() ? file.length : Math.min(file.length, 256));
            switch (random.nextInt(3)) {
                case 0 -> file[at] ^= (byte) (1 << random.nextInt(8));
                case 1 ->
                    Arrays.fill(
                            file,
                            at,
                            Math.min(file.length, at + 1 + random.nextInt(4)),
                            TELLING[random.nextInt(TELLING.length)]);
                default -> file[at] = file[random.nextInt(file.length)];
            }
        }
        return file;
    }
}
