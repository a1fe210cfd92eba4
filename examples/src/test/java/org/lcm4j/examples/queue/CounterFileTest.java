package org.lcm4j.examples.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CounterFileTest {
    /** The check is the CRC-32 of "45 42". Every later version must read this. */
    private static final String FORMAT_1 = """
            # The queue's counter. To change it, stop the kiosk and delete the check line.
            format = 1
            check = 1ec6055f
            issued = 45
            called = 42
            """;

    private static final Counter COUNTER = new Counter(45, 42);

    private final Path file;

    CounterFileTest(@TempDir Path folder) {
        file = folder.resolve("counter");
    }

    private Counter read() throws IOException {
        try (CounterFile counter = CounterFile.open(file)) {
            return counter.saved();
        }
    }

    @Test
    void format1IsWrittenAndRead() throws IOException {
        try (CounterFile counter = CounterFile.open(file)) {
            counter.save(COUNTER);
        }
        assertThat(file).hasContent(FORMAT_1);
        assertThat(read()).isEqualTo(COUNTER);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aFileThatAWindowsEditorSavedIsTheSame(String encoding) throws IOException {
        Files.writeString(file, "\uFEFF" + FORMAT_1.replace("\n", " \r\n"), Charset.forName(encoding));
        assertThat(read()).isEqualTo(COUNTER);
    }

    @Test
    void aFileThatIsCutShortAnywhereIsRefusedAndKept() throws IOException {
        for (int length = 0; length < FORMAT_1.length() - 1; length++) {
            Files.writeString(file, FORMAT_1.substring(0, length));
            assertThatIOException().isThrownBy(this::read).withMessageContaining("delete it");
            assertThat(Files.readString(file)).isEqualTo(FORMAT_1.substring(0, length));
        }
    }

    @Test
    void noFlippedBitGivesAnotherCount() throws IOException {
        for (int bit = FORMAT_1.indexOf("format") * 8; bit < FORMAT_1.length() * 8; bit++) {
            byte[] bytes = FORMAT_1.getBytes(StandardCharsets.US_ASCII);
            bytes[bit / 8] ^= (byte) (1 << bit % 8);
            Files.write(file, bytes);
            try {
                assertThat(read()).isEqualTo(COUNTER);
            } catch (IOException refused) {
                assertThat(file).hasBinaryContent(bytes);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "format = 2;colour = red, in format 2",
        "format = 1;issued = 3;called = 4, -1 people",
        "format = 1;issued = 3;issued = 4, line 3 repeats"
    })
    void whatIsWrongIsNamed(String lines, String message) throws IOException {
        Files.writeString(file, lines.replace(';', '\n'));
        assertThatIOException().isThrownBy(this::read).withMessageContaining(message);
    }

    @Test
    void aDraftThatAPowerCutLeftIsNoObstacle() throws IOException {
        Files.writeString(file, FORMAT_1);
        Files.writeString(file.resolveSibling("counter.new"), "format = 1\nissu" + "\0".repeat(500));
        try (CounterFile counter = CounterFile.open(file)) {
            counter.save(counter.saved().take());
        }
        assertThat(read()).isEqualTo(new Counter(46, 42));
    }

    @Test
    void aSecondQueueIsRefusedEvenThroughALink() throws IOException {
        try (CounterFile first = CounterFile.open(file)) {
            Path link = Files.createSymbolicLink(file.resolveSibling("link"), file);
            assertThatIOException()
                    .isThrownBy(() -> CounterFile.open(link))
                    .withMessageContaining("in use by another queue");
            first.save(COUNTER);
        }
        assertThat(read()).isEqualTo(COUNTER);
    }

    @Test
    void aFileThatIsEditedMeanwhileIsNotReplaced() throws IOException {
        try (CounterFile counter = CounterFile.open(file)) {
            Files.writeString(file, FORMAT_1);
            assertThatIOException()
                    .isThrownBy(() -> counter.save(new Counter(1, 0)))
                    .withMessageContaining("was changed");
        }
        assertThat(file).hasContent(FORMAT_1);
    }
}
