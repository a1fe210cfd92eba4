package org.lcm4j.cli.dialog;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.TextFile;

/** Reads lines and keys from standard input. It never waits for more than it was asked for. */
final class AnswerReader {
    static final int LONGEST_LINE = 1000;

    private static final int END = -1;
    private static final int CTRL_D = 4;
    private static final int ESCAPE = 0x1b;
    private static final String ARROWS = "↑↓→←";

    private final InputStream in;
    private @Nullable Reader reader;
    private boolean wide;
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
        return Optional.of(decoded(line.toString()).replace('\u00a0', ' ').strip());
    }

    private String decoded(String units) throws IOException {
        if (wide) {
            return units;
        }
        try (TextFile text = TextFile.open(new ByteArrayInputStream(units.getBytes(StandardCharsets.ISO_8859_1)))) {
            return text.readAll();
        }
    }

    /** Returns the next key, an arrow key as its arrow, unless the input has ended. */
    Optional<String> key() throws IOException {
        int unit = next();
        while (unit == ESCAPE) {
            unit = afterEscape();
        }
        return unit == END || unit == CTRL_D ? Optional.empty() : Optional.of(Character.toString(unit));
    }

    private int afterEscape() throws IOException {
        int unit = next();
        if (unit != '[' && unit != 'O') {
            return unit;
        }
        do {
            unit = next();
        } while (unit != END && unit < '@');
        return unit >= 'A' && unit <= 'D' ? ARROWS.charAt(unit - 'A') : next();
    }

    private int next() throws IOException {
        if (reader == null) {
            PushbackInputStream start = new PushbackInputStream(in);
            int first = start.read();
            if (first == END) {
                return END;
            }
            start.unread(first);
            // Either byte of UTF-16's mark. Any other text is decoded line by line.
            wide = first >= 0xFE;
            reader = new InputStreamReader(start, wide ? StandardCharsets.UTF_16 : StandardCharsets.ISO_8859_1);
        }
        return reader.read();
    }
}
