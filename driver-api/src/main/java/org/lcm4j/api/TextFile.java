package org.lcm4j.api;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lcm4j.api.internal.text.UserFiles;

/**
 * Text from a file or a pipe, however it was saved: UTF-8 or UTF-16 with or without a byte-order mark, UTF-32 with
 * one, or Windows-1252. A mark overrides a given encoding, and the locale plays no part. Line ends, tabs and escape
 * sequences are left for the display to interpret. Binary or damaged input is an {@link IOException} of one line. Not
 * thread-safe.
 */
public final class TextFile implements Closeable {
    /** The most characters in a whole text or in one screen. A stream of screens may be endless. */
    public static final int MAX_LENGTH = 1 << 20;

    private static final int BUFFER_SIZE = 8192;
    private static final int END = -1;

    private final InputStream bytes;
    private final String name;
    private final char[] buffer = new char[BUFFER_SIZE];
    // Null for one-byte text, where each screen shows by itself whether it is UTF-8.
    private @Nullable Charset encoding;
    private @Nullable Reader reader;
    private int position;
    private int limit;

    private TextFile(InputStream in, String name, @Nullable Charset encoding) {
        this.bytes = in;
        this.name = name;
        this.encoding = encoding;
    }

    /** Returns the whole text of a file, in whatever encoding it shows. */
    public static String read(Path file) throws IOException {
        try (TextFile text = open(file)) {
            return text.readAll();
        }
    }

    /** Opens a file in whatever encoding it shows. */
    public static TextFile open(Path file) throws IOException {
        return new TextFile(UserFiles.open(file), "the file " + UserFiles.name(file), null);
    }

    /** Opens a file in a given encoding. */
    public static TextFile open(Path file, Charset encoding) throws IOException {
        return new TextFile(UserFiles.open(file), "the file " + UserFiles.name(file), encoding);
    }

    /** Takes over a stream in whatever encoding it shows. Nothing is read yet. */
    public static TextFile open(InputStream in) {
        return new TextFile(in, "the input", null);
    }

    /** Takes over a stream in a given encoding. Nothing is read yet. */
    public static TextFile open(InputStream in, Charset encoding) {
        return new TextFile(in, "the input", encoding);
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
                limit == END && screen.replace("\r", "").replace("\n", "").isEmpty();
        return nothingLeft ? Optional.empty() : Optional.of(screen);
    }

    /** Closes the file or the stream. */
    @Override
    public void close() throws IOException {
        bytes.close();
    }

    private String readUntil(int separator) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int unit = nextUnit(); unit != END && unit != separator; unit = nextUnit()) {
            if (text.length() == MAX_LENGTH) {
                refuseBinary(text.toString());
                throw new IOException(name + " has more than " + MAX_LENGTH + " characters"
                        + (separator == END ? "; shorten it" : " in one screen; part screens with form feeds"));
            }
            text.append((char) unit);
        }
        String units = text.toString();
        refuseBinary(units);
        String decoded = encoding == null ? TextEncodings.utf8OrWindows1252(units) : units;
        // Files joined with cat have marks in the middle, and DOS editors end theirs with Ctrl-Z.
        return decoded.replace("\ufeff", "").replace("\032", "");
    }

    private void refuseBinary(String units) throws IOException {
        if (TextEncodings.isBinary(units)) {
            throw new IOException(name + " is binary, not text; save it as plain text in UTF-8");
        }
    }

    private int nextUnit() throws IOException {
        if (position == limit) {
            if (reader == null) {
                reader = openReader();
            }
            try {
                limit = reader.read(buffer);
            } catch (CharacterCodingException e) {
                throw new IOException(name + " is not valid " + encoding + "; check its encoding or save it again", e);
            }
            position = 0;
        }
        return limit == END ? END : buffer[position++];
    }

    private Reader openReader() throws IOException {
        byte[] head = new byte[BUFFER_SIZE];
        int length = 0;
        int count = 0;
        String sample = "";
        while (count != END && length < head.length && sample.indexOf('\f') < 0) {
            count = bytes.read(head, length, head.length - length);
            length += Math.max(count, 0);
            sample = new String(head, 0, length, ISO_8859_1);
        }
        Charset shown = TextEncodings.declared(sample);
        if (shown == null && (encoding == null || encoding.equals(UTF_16))) {
            shown = TextEncodings.unmarkedUtf16(sample);
        }
        encoding = shown == null ? encoding : shown;
        InputStream start = new ByteArrayInputStream(head, 0, length);
        // A terminal reports its end only once, so it must not be asked again.
        InputStream all = count == END ? start : new SequenceInputStream(start, bytes);
        return new InputStreamReader(all, (encoding == null ? ISO_8859_1 : encoding).newDecoder());
    }
}
