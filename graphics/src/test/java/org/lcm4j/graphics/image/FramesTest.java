package org.lcm4j.graphics.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.lcm4j.graphics.image.Samples.all;
import static org.lcm4j.graphics.image.Samples.gif;
import static org.lcm4j.graphics.image.Samples.insert;
import static org.lcm4j.graphics.image.Samples.latin1;
import static org.lcm4j.graphics.image.Samples.positive;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lcm4j.api.Polarity;

class FramesTest {
    private static final Rendering FOUR_DOTS = positive(4, 1);

    @ParameterizedTest
    @CsvSource({"0, .###", "1, .###", "2, ...#", "3, ..##"})
    void aGifFrameIsDisposedOfAsItSays(int disposal, String third) throws IOException {
        byte[] file = gif("0 1 5 ..#.", "1 " + disposal + " 5 ##", "0 1 5 ---#");
        assertThat(pictures(file, FOUR_DOTS)).containsExactly("..#.", ".##.", third);
    }

    @Test
    void gifDelaysAreAsInABrowser() throws IOException {
        assertThat(all(open(gif("0 1 2 #", "0 1 250 #", "0 1 0 #", "0 1 1 #")), FOUR_DOTS))
                .extracting(frame -> frame.delay().toMillis())
                .containsExactly(20L, 2500L, 100L, 100L);
    }

    @Test
    void aGifFrameIsClippedToItsScreen() throws IOException {
        assertThat(pictures(gif("0 1 5 #...", "3 3 5 ###", "9 2 5 #"), FOUR_DOTS))
                .containsExactly("#...", "#..#", "#...");
    }

    @Test
    void anOpaqueFrameIsLightForLightWhateverCameBefore() throws IOException {
        assertThat(pictures(gif("0 1 5 #...", "0 1 5 ###."), Rendering.of(4, 1, Polarity.NEGATIVE)))
                .containsExactly(".###", "...#");
        assertThat(pictures(gif("0 1 5 ----", "0 1 5 #..."), Rendering.of(4, 1, Polarity.NEGATIVE)))
                .containsExactly("....", ".###");
    }

    @ParameterizedTest
    @EnumSource(Polarity.class)
    void inPbmOneIsDrivenOnAnyGlassAndAtAnySize(Polarity polarity) throws IOException {
        byte[] file = latin1("P4 4 1\n\u00e0P1 4 1 1110\r\nP4 8 2\n\u00fc\u00fc\n");
        assertThat(pictures(file, Rendering.of(4, 1, polarity))).containsExactly("###.", "###.", "###.");
        assertThat(pictures(file, Rendering.of(4, 1, polarity).inverted())).containsExactly("...#", "...#", "...#");
    }

    @Test
    void aTallPbmKeepsEveryDot() throws IOException {
        byte[] rows = new byte[2 * 128];
        new Random(1).nextBytes(rows);
        Frame frame = all(open(insert(rows, 0, latin1("P4 13 128\n"))), positive(13, 128))
                .get(0);
        assertThat(frame.delay()).isZero();
        for (int i = 0; i < 13 * 128; i++) {
            int x = i % 13;
            assertThat(frame.dots().get(x, i / 13)).isEqualTo((rows[i / 13 * 2 + x / 8] & 0x80 >> x % 8) != 0);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"P4 4 1\n\u0090", "P1 4 1 1001", "P2 4 1 1 0 1 1 0\n"})
    void aFrameComesWithoutWaitingForTheNext(String frame) throws IOException {
        assertThat(stalledAfter(latin1(frame)).next(FOUR_DOTS).orElseThrow().dots())
                .hasToString("#..#\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "gif", "bmp"})
    void picturesThatWereJoinedAreFramesAndNoneWaitsForTheNext(String format) throws IOException {
        byte[] first = bar(1, format);
        byte[] both = insert(bar(3, format), 0, insert(first, first.length, latin1("\0\0\n")));
        assertThat(pictures(both, FOUR_DOTS)).containsExactly("#...", "###.");
        assertThat(stalledAfter(first).next(FOUR_DOTS).orElseThrow().dots()).hasToString("#...\n");
    }

    @Test
    void picturesOfSeveralFormatsMayBeJoinedAndWhatIsLeftOverIsToldOf() throws IOException {
        byte[] joined = insert(insert(latin1("P1 1 1 1"), 0, bar(2, "jpeg")), 0, bar(1, "png"));
        Frames frames = open(joined);
        assertThat(all(frames, FOUR_DOTS))
                .extracting(frame -> frame.dots().toString())
                .containsExactly("#...\n", "##..\n");
        assertThat(frames.warning().orElseThrow()).contains("not shown");
    }

    @Test
    void whatAPhoneAttachesToAPhotographIsNoFrame() throws IOException {
        byte[] photograph = insert(bar(1, "jpeg"), 2, Samples.hex("ffe2 0006 4d504600"));
        assertThat(pictures(insert(bar(3, "jpeg"), 0, photograph), FOUR_DOTS)).containsExactly("#...");
    }

    private static byte[] bar(int quarters, String format) throws IOException {
        return Samples.encode(
                Samples.image(
                        32, 8, BufferedImage.TYPE_INT_RGB, (x, y) -> x < 8 * quarters ? Samples.BLACK : Samples.WHITE),
                format);
    }

    private static Frames stalledAfter(byte[] start) throws IOException {
        InputStream stalled = new InputStream() {
            @Override
            public int read() {
                throw new AssertionError("waited for more input");
            }
        };
        return Frames.open(new SequenceInputStream(new ByteArrayInputStream(start), stalled));
    }

    @Test
    void aTruncatedFileIsRefusedUpFrontAndAStreamWhereItEnds(@TempDir Path folder) throws IOException {
        byte[] bytes = latin1("P4 4 1\n\u0090P4 4 1\n");
        Path file = Files.write(folder.resolve("cut.pbm"), bytes);
        assertThatIOException().isThrownBy(() -> Frames.open(file)).withMessageContaining("cut.pbm is a truncated");
        assertThatIOException().isThrownBy(() -> Picture.read(file)).withMessageContaining("cut.pbm is a truncated");
        Frames stream = open(bytes);
        assertThat(stream.next(FOUR_DOTS)).isPresent();
        assertThatIOException().isThrownBy(() -> stream.next(FOUR_DOTS)).withMessageContaining("input is a truncated");
    }

    @Test
    void aCheckedFilePlaysFromItsStart(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("a.gif"), gif("0 1 5 #...", "1 1 5 #"));
        assertThat(all(Frames.open(file), FOUR_DOTS)).hasSize(2);
        assertThat(Picture.read(file).render(FOUR_DOTS)).hasToString("#...\n");
    }

    private static Frames open(byte[] file) throws IOException {
        return Frames.open(new ByteArrayInputStream(file));
    }

    private static List<String> pictures(byte[] file, Rendering rendering) throws IOException {
        return all(open(file), rendering).stream()
                .map(frame -> frame.dots().toString().strip())
                .toList();
    }
}
