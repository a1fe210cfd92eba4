package org.lcm4j.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.internal.text.DecodedText;
import org.lcm4j.api.internal.text.UserFiles;

/**
 * Text from a file or a pipe: in UTF-8, in what a byte-order mark declares, or in a given encoding. A mark overrides
 * a given encoding, and the locale plays no part. Line ends, tabs and escape
 * sequences are left for the display to interpret. Binary or damaged input is an {@link IOException} of one line. Not
 * thread-safe.
 */
public final class TextFile implements Closeable {
    /** The most characters in a whole text or in one screen. A stream of screens may be endless. */
    public static final int MAX_LENGTH = 1 << 20;

    private static final int END = -1;

    private final InputStream bytes;
    private final String name;
    private final Charset encoding;
    private @Nullable DecodedText decoded;
    private long line = 1;
    private boolean ended;

    private TextFile(InputStream in, String name, Charset encoding) {
        this.bytes = Objects.requireNonNull(in, "in");
        this.name = name;
        this.encoding = encoding;
    }

    /** Returns the whole text of a file that is UTF-8 or has a byte-order mark. */
    public static String read(Path file) throws IOException {
        try (TextFile text = open(file)) {
            return text.readAll();
        }
    }

    /** Opens a file that is UTF-8 or has a byte-order mark. */
    public static TextFile open(Path file) throws IOException {
        return open(file, UTF_8);
    }

    /** Opens a file in a given encoding. */
    public static TextFile open(Path file, Charset encoding) throws IOException {
        Objects.requireNonNull(encoding, "encoding");
        return new TextFile(UserFiles.open(file), "the file " + UserFiles.name(file), encoding);
    }

    /** Takes over a stream that is UTF-8 or has a byte-order mark. Nothing is read yet. */
    public static TextFile open(InputStream in) {
        return open(in, UTF_8);
    }

    /** Takes over a stream in a given encoding. Nothing is read yet. */
    public static TextFile open(InputStream in, Charset encoding) {
        return new TextFile(in, "the input", Objects.requireNonNull(encoding, "encoding"));
    }

    /** Returns all the text that is left. */
    public String readAll() throws IOException {
        return readUntil(END);
    }

    /**
     * Returns the text up to the next form feed or the end, as soon as it has come; empty when there is no more. Mere
     * line ends after the last form feed are no screen.
     */
    public Optional<String> nextScreen() throws IOException {
        String screen = readUntil('\f');
        boolean nothingLeft =
                ended && screen.replace("\r", "").replace("\n", "").isEmpty();
        return nothingLeft ? Optional.empty() : Optional.of(screen);
    }

    /** Closes the file or the stream. */
    @Override
    public void close() throws IOException {
        bytes.close();
    }

    private String readUntil(int separator) throws IOException {
        DecodedText source = decoded == null ? DecodedText.of(bytes, encoding) : decoded;
        decoded = source;
        StringBuilder text = new StringBuilder();
        for (int unit = nextUnit(source); unit != END && unit != separator; unit = nextUnit(source)) {
            Optional<String> fault = source.faultOf((char) unit);
            if (fault.isPresent()) {
                throw new IOException(name + ", line " + line + ", " + fault.get());
            }
            if (text.length() == MAX_LENGTH) {
                throw new IOException(name + " has more than " + MAX_LENGTH + " characters"
                        + (separator == END ? "; shorten it" : " in one screen; part screens with form feeds"));
            }
            line += unit == '\n' ? 1 : 0;
            text.append((char) unit);
        }
        return DecodedText.withoutMarks(text.toString());
    }

    private int nextUnit(DecodedText source) throws IOException {
        // A terminal reports its end only once.
        int unit = ended ? END : source.reader().read();
        ended = unit == END;
        return unit;
    }
}
