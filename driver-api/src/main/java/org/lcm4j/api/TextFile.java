package org.lcm4j.api;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Path;
import java.util.Objects;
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
        this.bytes = Objects.requireNonNull(in, "in");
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
        Objects.requireNonNull(encoding, "encoding");
        return new TextFile(UserFiles.open(file), "the file " + UserFiles.name(file), encoding);
    }

    /** Takes over a stream in whatever encoding it shows. Nothing is read yet. */
    public static TextFile open(InputStream in) {
        return new TextFile(in, "the input", null);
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

    /** Tells from bytes, held one to a char, how a text was saved. */
    private static final class TextEncodings {
        private static final int LAST_ALPHABET_PAGE = 6;

        private TextEncodings() {}

        /** Returns the encoding that a byte-order mark declares. */
        static @Nullable Charset declared(String bytes) {
            if (bytes.startsWith("\u00ff\u00fe\0\0")) {
                return Charset.forName("UTF-32LE");
            }
            if (bytes.startsWith("\0\0\u00fe\u00ff")) {
                return Charset.forName("UTF-32BE");
            }
            if (bytes.startsWith("\u00ff\u00fe")) {
                return UTF_16LE;
            }
            if (bytes.startsWith("\u00fe\u00ff")) {
                return UTF_16BE;
            }
            return bytes.startsWith("\u00ef\u00bb\u00bf") ? UTF_8 : null;
        }

        /** Returns the byte order of what looks like UTF-16 without a mark. */
        static @Nullable Charset unmarkedUtf16(String bytes) {
            int little = evidenceOfUtf16(bytes, 1);
            int big = evidenceOfUtf16(bytes, 0);
            if (little == big) {
                return null;
            }
            return little > big ? UTF_16LE : UTF_16BE;
        }

        // Alphabets have tiny high bytes, which in one-byte text would be stray controls. Other scripts show only by
        // their line ends.
        private static int evidenceOfUtf16(String bytes, int highByte) {
            int units = bytes.length() / 2;
            int latin = 0;
            int greekOrCyrillic = 0;
            int alphabetic = 0;
            boolean lineEnd = false;
            for (int at = 0; at < units * 2; at += 2) {
                char high = bytes.charAt(at + highByte);
                char low = bytes.charAt(at + 1 - highByte);
                if (high == '\n') {
                    return 0;
                }
                if (high != 0 || !isStrayControl(low)) {
                    latin += high == 0 ? 1 : 0;
                    greekOrCyrillic += high == 3 || high == 4 ? 1 : 0;
                    alphabetic += high <= LAST_ALPHABET_PAGE ? 1 : 0;
                    lineEnd |= high == 0 && low == '\n';
                }
            }
            boolean mostlyAlphabetic = alphabetic * 2 > units && (latin > 0 || greekOrCyrillic == units);
            // Only a screen's form feed may have come without its other half.
            boolean halfUnit = bytes.length() % 2 == 1 && bytes.indexOf('\f') < 0;
            return (mostlyAlphabetic && !halfUnit) || (lineEnd && units > 2) ? alphabetic + latin : 0;
        }

        /** Decodes UTF-8 or Windows-1252, or a mixture such as a log that two programs wrote to. */
        static String utf8OrWindows1252(String bytes) {
            ByteBuffer in = ByteBuffer.wrap(bytes.getBytes(ISO_8859_1));
            CharBuffer out = CharBuffer.allocate(bytes.length());
            CharsetDecoder utf8 = UTF_8.newDecoder();
            int strays = 0;
            while (utf8.decode(in, out, true).isError()) {
                out.put(windows1252(new byte[] {in.get()}));
                strays++;
            }
            // Windows-1252 text is well-formed UTF-8 here and there by chance, but never mostly.
            int continuationBytes = bytes.length() - out.position();
            return strays > 0 && strays >= continuationBytes
                    ? windows1252(bytes.getBytes(ISO_8859_1))
                    : out.flip().toString();
        }

        private static String windows1252(byte[] bytes) {
            return new String(bytes, Charset.forName("windows-1252"));
        }

        /** Returns whether there are too many controls for text. Well-formed UTF-8 has the benefit of the doubt. */
        static boolean isBinary(String bytes) {
            int controls = 0;
            for (int at = 0; at < bytes.length(); at++) {
                controls += isStrayControl(bytes.charAt(at)) ? 1 : 0;
            }
            if (controls < 4 || controls * 50 < bytes.length()) {
                return false;
            }
            boolean wellFormed = new String(bytes.getBytes(ISO_8859_1), UTF_8).indexOf('\ufffd') < 0;
            return !wellFormed || (controls > 64 && controls * 3 > bytes.length());
        }

        private static boolean isStrayControl(char unit) {
            return unit < ' ' && (unit < '\7' || unit > '\r') && unit != '\033';
        }
    }
}
