package org.lcm4j.cli.setup.dialog;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackReader;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.internal.text.DecodedText;
import org.lcm4j.sim.internal.terminal.Tty;

/** Reads lines and keys from standard input. It never waits for more than it was asked for. */
final class AnswerReader {
    static final int LONGEST_LINE = 1000;

    private static final int END = -1;
    private static final int CTRL_D = 4;

    private final InputStream in;
    private @Nullable PushbackReader reader;
    private boolean afterReturn;
    private int lineNumber;

    AnswerReader(InputStream in) {
        this.in = in;
    }

    int lineNumber() {
        return lineNumber;
    }

    /** Returns the next line without the space around it, unless the input has ended. */
    Optional<String> line() throws IOException {
        int unit = next();
        unit = afterReturn && unit == '\n' ? next() : unit;
        if (unit == END) {
            return Optional.empty();
        }
        lineNumber++;
        StringBuilder line = new StringBuilder();
        for (; unit != END && unit != '\n' && unit != '\r'; unit = next()) {
            if (line.append((char) unit).length() > LONGEST_LINE) {
                throw new IOException("line " + lineNumber + " of the answers has more than " + LONGEST_LINE
                        + " characters; shorten it");
            }
        }
        afterReturn = unit == '\r';
        if (line.indexOf(String.valueOf(DecodedText.UNREADABLE)) >= 0) {
            throw new IOException("line " + lineNumber + " of the answers is not valid UTF-8; save them as that");
        }
        return Optional.of(
                DecodedText.withoutMarks(line.toString()).replace('\u00a0', ' ').strip());
    }

    /** Returns the next key, an arrow key as its arrow, unless the input has ended. */
    Optional<String> key() throws IOException {
        int unit = Tty.readKey(reader());
        return unit == END || unit == CTRL_D ? Optional.empty() : Optional.of(Character.toString(unit));
    }

    private int next() throws IOException {
        return reader().read();
    }

    private PushbackReader reader() throws IOException {
        if (reader == null) {
            reader = new PushbackReader(
                    DecodedText.of(in, StandardCharsets.UTF_8).reader());
        }
        return reader;
    }
}
