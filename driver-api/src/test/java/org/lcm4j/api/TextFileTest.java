package org.lcm4j.api;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
    private static final String TEXT = "„Gruß“ 21 °C\r\n5 € café\n";

    @Test
    void unmarkedTextIsUtf8() throws IOException {
        assertThat(open(TEXT.getBytes(UTF_8)).readAll()).isEqualTo(TEXT);
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251, 'line 2, is not valid UTF-8'",
        "UTF-16LE, no byte-order mark",
        "UTF-16BE, no byte-order mark"
    })
    void anyOtherIsRefusedWithTheCauseAndTheOption(String encoding, String cause) throws IOException {
        assertThatIOException()
                .isThrownBy(open("Hi\nПривет".getBytes(encoding))::readAll)
                .withMessageContainingAll(cause, "--encoding");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aMarkIsDroppedAndOverridesTheGivenEncoding(String encoding) throws IOException {
        InputStream in = new ByteArrayInputStream(("\ufeff" + TEXT).getBytes(encoding));
        assertThat(TextFile.open(in, ISO_8859_1).readAll()).isEqualTo(TEXT);
    }

    @Test
    void readsAGivenEncoding() throws IOException {
        Charset koi8 = Charset.forName("KOI8-R");
        assertThat(TextFile.open(new ByteArrayInputStream("Мир".getBytes(koi8)), koi8)
                        .readAll())
                .isEqualTo("Мир");
        assertThat(TextFile.open(new ByteArrayInputStream("hi".getBytes(UTF_16LE)), UTF_16LE)
                        .readAll())
                .isEqualTo("hi");
    }

    @Test
    void formFeedsPartScreens() throws IOException {
        assertThat(screens("a\n\f\f\nb".getBytes(UTF_8))).containsExactly("a\n", "", "\nb");
        assertThat(screens("a\fb\f\r\n".getBytes(UTF_16))).containsExactly("a", "b");
        assertThat(screens(new byte[0])).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16"})
    void aScreenComesWithoutWaitingForMore(String encoding) throws IOException {
        InputStream stalled = new InputStream() {
            @Override
            public int read() {
                throw new AssertionError("waited for more input");
            }
        };
        InputStream in = new SequenceInputStream(new ByteArrayInputStream("é\f".getBytes(encoding)), stalled);
        assertThat(TextFile.open(in).nextScreen()).contains("é");
    }

    @Test
    void onlyOneScreenCountsTowardsTheLimit() throws IOException {
        byte[] many = ("x".repeat(1023) + "\f").repeat(1025).getBytes(UTF_8);
        assertThat(screens(many)).hasSize(1025);
        assertThatIOException().isThrownBy(open(many)::readAll).withMessageContaining("more than 1048576 characters");
    }

    @Test
    void refusesBinaryAndBrokenInput() {
        byte[] noise = new byte[2000];
        assertThatIOException().isThrownBy(open(noise)::readAll).withMessageContaining("binary");
        new Random(1).nextBytes(noise);
        assertThatIOException().isThrownBy(open(noise)::readAll).withMessageContaining("save it as UTF-8");
        assertThatIOException()
                .isThrownBy(open(new byte[] {-1, -2, 'a', 0, 'b'})::readAll)
                .withMessageContaining("not valid UTF-16LE");
    }

    @Test
    void namesAMissingFileSafely(@TempDir Path folder) {
        assertThatIOException()
                .isThrownBy(() -> TextFile.read(folder.resolve("a\nb")))
                .withMessageEndingWith("a\\nb: no such file; check the path");
        assertThatIOException().isThrownBy(() -> TextFile.read(folder)).withMessageContaining("is a folder");
    }

    @Test
    void damageGivesTextOrOneLine() throws IOException {
        Random random = new Random(2);
        for (int round = 0; round < 2000; round++) {
            byte[] bytes = ("\ufeff" + TEXT)
                    .getBytes(List.of("UTF-8", "UTF-16LE", "UTF-32BE").get(round % 3));
            random.ints(3, 0, bytes.length).forEach(at -> bytes[at] = (byte) random.nextInt());
            try {
                assertThat(open(bytes).readAll()).isNotEmpty();
            } catch (IOException e) {
                assertThat(e.getMessage()).startsWith("the input, line ").hasLineCount(1);
            }
        }
    }

    private static TextFile open(byte[] bytes) {
        return TextFile.open(new ByteArrayInputStream(bytes));
    }

    private static List<String> screens(byte[] bytes) throws IOException {
        List<String> screens = new ArrayList<>();
        try (TextFile text = open(bytes)) {
            for (var screen = text.nextScreen(); screen.isPresent(); screen = text.nextScreen()) {
                screens.add(screen.get());
            }
        }
        return screens;
    }
}
