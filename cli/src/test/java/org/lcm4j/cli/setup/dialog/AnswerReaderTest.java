package org.lcm4j.cli.setup.dialog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswerReaderTest {
    @ParameterizedTest
    @CsvSource({"UTF-8,'',LF", "UTF-8,\ufeff,CRLF", "UTF-16LE,\ufeff,CRLF", "UTF-16BE,\ufeff,LF", "UTF-8,'',CR"})
    void linesAreTheSameHoweverTheyWereSaved(String encoding, String mark, String end) throws IOException {
        String text = mark
                + " ok \n\nmissing Rückseite"
                        .replace("\n", end.replace("CR", "\r").replace("LF", "\n"));
        AnswerReader answers = new AnswerReader(new ByteArrayInputStream(text.getBytes(Charset.forName(encoding))));

        assertThat(answers.line()).contains("ok");
        assertThat(answers.line()).contains("");
        assertThat(answers.line()).contains("missing Rückseite");
        assertThat(answers.line()).isEmpty();
    }

    @Test
    void arrowsAreKeysAndOtherEscapeSequencesAreNot() throws IOException {
        AnswerReader answers = of("\033[A\033OB\033[1;2C\033[D\033[15~\033y\004");
        StringBuilder keys = new StringBuilder();
        for (Optional<String> key = answers.key(); key.isPresent(); key = answers.key()) {
            keys.append(key.get());
        }

        assertThat(keys).hasToString("↑↓→←\033y");
    }

    @Test
    void anEndlessLineIsRefused() {
        assertThatIOException().isThrownBy(of("ok".repeat(501))::line).withMessageContaining("1000 characters");
    }

    private static AnswerReader of(String typed) {
        return new AnswerReader(new ByteArrayInputStream(typed.getBytes(StandardCharsets.UTF_8)));
    }
}
